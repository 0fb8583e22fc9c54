format: 1
name: A code ends the 30 km/h
rules: [IEAT 3.2, IEAT 5.3.1, IEAT 5.3.2]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 28
  - run-to: 950
  - press: SR
  - run-to: 1100
  - expect: {code: AC}
  - code: 180
  - wait-for: {code: 180, within: 3}
  - speed: 80
  - expect: {brakes: 0}
