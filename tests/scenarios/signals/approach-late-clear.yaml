format: 1
name: In Predisposizione the release speed holds up to a signal that has cleared late
rules: [IEAT 12, IEAT 25.1]
line: approach.line.yaml
steps:
  - speed: 30
  - run-to: 1500
  - signal: {S1: clear}
  - run-to: 1950
  - speed: 36
  - wait-for: {cause: release-overspeed, within: 1}
