format: 1
name: SR pressed at a standstill just short of a block signal passes it
rules: [IEAT 5.3.2, IEAT 26.5.3]
line: coded.line.yaml
start: {at: 995}
assist: [pedal, ric]
steps:
  - press: SR
  - speed: 5
  - wait-for: {code: AC, icons: {sr: on}, within: 11}
  - speed: 28
  - run-to: 2030
  - expect: {code: 75, brakes: 0}
