format: 1
name: Half a PI does not activate SCMT
rules: [IEAT 26.11, IEAT 10.1]
line: plain.line.yaml
steps:
  - fault: {lose-balise: S1}
  - speed: 50
  - run-to: 1595
  - expect: {mode: predisposizione, brakes: 0}
  - wait-for: {mode: scmt, within: 1}
