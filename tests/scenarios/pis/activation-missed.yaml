format: 1
name: If the first PI is lost, SCMT activates at the next main signal with no brake
rules: [IEAT 26.11, IEAT 15.1]
line: plain.line.yaml
steps:
  - fault: {lose-pi: S1}
  - speed: 50
  - run-to: 1595
  - expect: {mode: predisposizione, brakes: 0}
  - wait-for: {mode: scmt, within: 1}
