format: 1
name: PRE pressed over 12 s before code 120 ends does not count
rules: [IEAT 4.4, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - speed: 25
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - code: 120
  - wait-for: {code: 120, within: 3}
  - press: RIC
  - press: PRE
  - wait: 12
  - code: AC
  - wait-for: {code: AC, within: 3}
  - expect: {cause: unannounced-ac, icons: {train-trip: off}}
