format: 1
name: The PI of the block signal before a home signal tells the speed of its route
rules: [IEAT 10.1, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S5: diverge-60}
  - speed: 60
  - run-to: 5450
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {code: 120}
  - press: PRE
  - run-to: 5700
  - expect: {code: AC, brakes: 0}
  - speed: 66
  - wait-for: {cause: overspeed, within: 1}
