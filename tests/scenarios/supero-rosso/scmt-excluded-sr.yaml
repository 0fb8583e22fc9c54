format: 1
name: With SCMT excluded SR is used up by the AC
rules: [IEAT 26.5.4]
line: coded.line.yaml
start: {at: 2800}
steps:
  - hold: {SCMT: 3.3}
  - speed: 28
  - run-to: 2950
  - press: SR
  - wait-for: {code: AC}
  - expect: {icons: {sr: on}}
  - run-to: 3100
  - expect: {brakes: 0}
