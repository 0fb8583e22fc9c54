format: 1
name: In Predisposizione with RSC the code limits the speed
rules: [IEAT 25.3, IEAT 3.2]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - code: 75
  - wait-for: {code: 75, within: 3}
  - press: RIC
  - speed: 52
  - run-to: 1600
  - expect: {mode: predisposizione+rsc, lamps: {SCMT: off, RSC: on, red: off}}
  - speed: 56
  - wait-for: {cause: overspeed, within: 1}
