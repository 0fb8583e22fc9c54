format: 1
name: With SCMT and RSC excluded nothing trips
rules: [IEAT 26.5.4]
line: coded.line.yaml
start: {at: 2800}
steps:
  - hold: {SCMT: 3.3}
  - hold: {RSC: 5.3}
  - speed: 28
  - run-to: 3100
  - expect: {brakes: 0}
