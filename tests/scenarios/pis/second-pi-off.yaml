format: 1
name: Without the second PI, SCMT activates at the next main signal
rules: [IEAT 21.9]
line: second-pi.line.yaml
start: {at: 130}
steps:
  - speed: 30
  - run-to: 1595
  - expect: {mode: predisposizione}
  - wait-for: {mode: scmt, within: 2}
