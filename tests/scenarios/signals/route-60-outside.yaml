format: 1
name: Speeding up with the tail still on a route at 60 km/h brakes the train
rules: [IEAT 9]
line: home.line.yaml
steps:
  - signal: {S2: diverge-60}
  - speed: 62
  - run-to: 2560
  - speed: 66
  - wait-for: {cause: overspeed, within: 1}
