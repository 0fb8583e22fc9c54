format: 1
name: Speeding up with the tail still on a route at 30 km/h brakes the train
rules: [IEAT 9]
line: home.line.yaml
steps:
  - signal: {S2: diverge-30}
  - speed: 32
  - run-to: 2575
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
