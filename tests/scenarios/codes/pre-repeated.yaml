format: 1
name: A new press of PRE restarts its 12 s
rules: [IEAT 5.2.1]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - press: PRE
  - wait: 10
  - press: PRE
  - wait: 10
  - code: AC
  - wait-for: {code: AC, within: 3}
  - expect: {brakes: 0}
