format: 1
name: One press of PRE covers one AC
rules: [IEAT 5.2.1]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - press: PRE
  - code: AC
  - wait-for: {code: AC, within: 3}
  - code: 180
  - wait-for: {code: 180, within: 3}
  - expect: {brakes: 0}
  - code: AC
  - wait-for: {code: AC, within: 3}
  - expect: {cause: unannounced-ac}
