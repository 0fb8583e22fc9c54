format: 1
name: A block signal's PI passed within the 12 s counts, though the AC shows after them
rules: [IEAT 26.5.3]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 18
  - run-to: 943
  - press: SR
  - run-to: 1015
  - expect: {code: AC, icons: {sr: on}, brakes: 0}
