format: 1
name: A block signal's PI passed after the 12 s does not
rules: [IEAT 26.5.3]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 18
  - run-to: 938
  - press: SR
  - wait-for: {cause: trip-by-code, within: 15}
