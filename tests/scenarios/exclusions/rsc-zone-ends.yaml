format: 1
name: With RSC excluded, SCMT activates at the first main signal beyond the coded zone
rules: [IEAT 18.1, IEAT 26.7]
line: part-coded.line.yaml
steps:
  - hold: {RSC: 5.2}
  - speed: 50
  - run-to: 2890
  - expect: {mode: predisposizione}
  - run-to: 2920
  - expect: {mode: scmt, brakes: 0}
