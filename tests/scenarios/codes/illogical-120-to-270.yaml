format: 1
name: Even a better code is illogical after 120
rules: [IEAT 4.4]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - code: 120
  - wait-for: {code: 120, within: 3}
  - press: RIC
  - expect: {brakes: 0}
  - code: 270
  - wait-for: {code: 270, within: 3}
  - expect: {cause: illogical-code}
