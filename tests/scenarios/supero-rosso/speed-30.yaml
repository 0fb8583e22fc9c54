format: 1
name: SR works at 30 km/h
rules: [IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 30
  - run-to: 950
  - press: SR
  - run-to: 1010
  - expect: {icons: {sr: on}, brakes: 0}
