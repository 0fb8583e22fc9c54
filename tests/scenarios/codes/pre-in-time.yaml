format: 1
name: PRE pressed under 12 s before code 120 ends announces the AC
rules: [IEAT 4.1, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - speed: 60
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - code: 120
  - wait-for: {code: 120, within: 3}
  - press: RIC
  - expect: {lamps: {PRE: on}}
  - press: PRE
  - wait: 11.3
  - code: AC
  - wait-for: {code: AC, within: 3}
  - expect: {sound: short, lamps: {PRE: off, RIC: off}}
  - wait: 10
  - expect: {brakes: 0}
