format: 1
name: Without code or INFILL the release speed holds up to a signal that has cleared late
rules: [IEAT 25.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 30
  - run-to: 1500
  - signal: {S2: clear}
  - run-to: 1950
  - speed: 36
  - wait-for: {cause: release-overspeed, within: 1}
