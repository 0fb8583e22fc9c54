format: 1
name: SR does nothing at 31 km/h
rules: [IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 31
  - run-to: 950
  - press: SR
  - expect: {lamps: {SR: off}}
  - wait-for: {cause: trip-at-signal, within: 7}
