format: 1
name: SCMT activates at the first main signal
rules: [IEAT 15.1, IEAT 21.4.1]
line: plain.line.yaml
steps:
  - speed: 30
  - run-to: 98
  - expect: {mode: predisposizione, lamps: {SCMT: off}}
  - wait-for: {mode: scmt, lamps: {SCMT: on}, sound: short, within: 1}
