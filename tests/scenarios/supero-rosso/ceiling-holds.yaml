format: 1
name: After Supero Rosso the ceiling is 30 km/h
rules: [IEAT 5.3.1, IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 28
  - run-to: 950
  - press: SR
  - run-to: 1050
  - speed: 32
  - run-to: 1900
  - expect: {lamps: {red: off}}
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
