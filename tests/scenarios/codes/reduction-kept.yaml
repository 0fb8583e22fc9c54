format: 1
name: A train that keeps under the falling limit is left alone
rules: [IEAT 2.7, IEAT 3.4]
line: bare.line.yaml
assist: [pedal, ric]
steps:
  - speed: 150
  - run-to: 1000
  - code: 180
  - wait-for: {code: 180, within: 3}
  - run-to: 1600
  - speed: 117
  - run-to: 3000
  - expect: {brakes: 0, lamps: {red: off}}
