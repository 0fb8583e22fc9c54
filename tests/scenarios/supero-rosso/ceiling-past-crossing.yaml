format: 1
name: A crossing's signal does not end the 30 km/h
rules: [IEAT 5.3.1, IEAT 26.5.3]
line: crossing.line.yaml
steps:
  - speed: 28
  - run-to: 950
  - press: SR
  - run-to: 1550
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
