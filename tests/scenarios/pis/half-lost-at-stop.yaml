format: 1
name: The first balise of a signal at stop trips the train even if the second is silent
rules: [IEAT 10.1, IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-balise: S2}
  - signal: {S2: stop}
  - speed: 30
  - wait-for: {icons: {train-trip: on}}
  - expect: {position: {min: 1600, max: 1605}}
