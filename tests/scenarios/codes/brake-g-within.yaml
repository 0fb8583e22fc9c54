format: 1
name: With brake G code 180 allows 65 km/h
rules: [IEAT 3.3]
line: bare.line.yaml
train: {brake: G, type: goods, braked-mass: 70}
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - speed: 67
  - run-to: 2000
  - expect: {brakes: 0, lamps: {red: off}}
