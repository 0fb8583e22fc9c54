format: 1
name: With SCMT excluded no PI trips
rules: [IEAT 26.5.4]
line: plain.line.yaml
steps:
  - hold: {SCMT: 3.3}
  - speed: 28
  - run-to: 1100
  - expect: {brakes: 0}
