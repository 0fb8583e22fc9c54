format: 1
name: With brake G code 180 brakes above 70 km/h
rules: [IEAT 3.3]
line: bare.line.yaml
train: {brake: G, type: goods, braked-mass: 70}
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - speed: 67
  - run-to: 1500
  - speed: 71
  - wait-for: {cause: overspeed, within: 1}
