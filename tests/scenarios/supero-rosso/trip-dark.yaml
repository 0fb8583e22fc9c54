format: 1
name: A dark signal trips like one at stop
rules: [IEAT 9, IEAT 26.5.4]
line: plain.line.yaml
steps:
  - signal: {S2: dark}
  - speed: 28
  - wait-for: {cause: trip-at-signal, icons: {train-trip: on}}
