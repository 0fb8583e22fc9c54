format: 1
name: AC after PRE keeps the limit of the last code
rules: [IEAT 3.2, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - speed: 100
  - run-to: 1500
  - press: PRE
  - code: AC
  - wait-for: {code: AC, within: 3}
  - speed: 117
  - wait: 2
  - expect: {lamps: {red: off}}
  - speed: 121
  - wait-for: {cause: overspeed, within: 1}
