format: 1
name: Passing the signal of a crossing at stop trips the train
rules: [IEAT 9, IEAT 10.2.2]
line: crossing.line.yaml
steps:
  - signal: {PL: stop}
  - speed: 30
  - wait-for: {brake: applied}
  - expect: {icons: {train-trip: on}, position: {min: 2000, max: 2005}}
