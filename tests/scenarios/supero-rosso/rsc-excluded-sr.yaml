format: 1
name: With RSC excluded SR passes a home signal
rules: [IEAT 26.5.4]
line: coded.line.yaml
start: {at: 2800}
steps:
  - hold: {RSC: 5.3}
  - speed: 28
  - run-to: 2950
  - press: SR
  - run-to: 3010
  - expect: {icons: {sr: on}, brakes: 0}
