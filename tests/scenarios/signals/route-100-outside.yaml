format: 1
name: Speeding up with the tail still on a route at 100 km/h brakes the train
rules: [IEAT 9]
line: home.line.yaml
steps:
  - signal: {S2: diverge-100}
  - speed: 102
  - run-to: 2540
  - speed: 106
  - wait-for: {cause: overspeed, within: 1}
