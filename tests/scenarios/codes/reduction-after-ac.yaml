format: 1
name: After AC the limit falls from the speed of the train
rules: [IEAT 3.4, IEAT 17.1]
line: bare.line.yaml
assist: [pedal, ric]
steps:
  - hold: {RSC: 1.2}
  - code: 75
  - speed: 100
  - run-to: 1000
  - hold: {RSC: 1.2}
  - wait-for: {cause: overspeed}
  - expect: {code: 75, position: {min: 1220, max: 1280}}
