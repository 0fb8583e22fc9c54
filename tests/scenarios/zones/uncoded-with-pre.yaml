format: 1
name: PRE at code 180 carries the train over a stretch without code
rules: [IEAT 4.2, IEAT 5.2.1]
line: station.line.yaml
assist: [pedal, ric]
steps:
  - speed: 110
  - run-to: 2600
  - expect: {code: 180, lamps: {PRE: off}}
  - press: PRE
  - run-to: 4100
  - expect: {code: AC, lamps: {RSC: on}}
  - run-to: 4300
  - expect: {code: 270, mode: scmt+rsc, brakes: 0}
