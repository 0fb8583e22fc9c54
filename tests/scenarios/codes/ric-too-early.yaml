format: 1
name: A press of RIC begun before it lit does not count
rules: [IEAT 2.5, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - push: RIC
  - code: 180
  - wait-for: {code: 180, within: 3}
  - wait: 1
  - release: RIC
  - wait: 1
  - expect: {lamps: {RIC: on}}
  - wait-for: {cause: missed-ric, within: 1.3}
