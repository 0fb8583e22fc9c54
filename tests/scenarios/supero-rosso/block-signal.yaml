format: 1
name: At a block signal SR is used up by the AC, which allows 30 km/h
rules: [IEAT 3.2, IEAT 5.3.1, IEAT 5.3.2, IEAT 26.5.3]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 28
  - run-to: 950
  - press: SR
  - wait-for: {code: AC}
  - expect: {icons: {sr: on}, lamps: {SR: off}}
  - speed: 32
  - wait: 5
  - expect: {brakes: 0}
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
