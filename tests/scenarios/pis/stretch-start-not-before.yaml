format: 1
name: Neither a line PI nor a distant signal activates SCMT
rules: [IEAT 15.1, IEAT 21.4.1]
line: plain.line.yaml
start: {at: 2000}
steps:
  - speed: 50
  - run-to: 3995
  - expect: {mode: predisposizione}
  - wait-for: {mode: scmt, within: 1}
