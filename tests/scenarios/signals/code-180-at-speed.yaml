format: 1
name: The change from 270 to 180 at a block signal does not brake a fast train
rules: [IEAT 10.1, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S5: stop}
  - speed: 160
  - run-to: 3000
  - expect: {code: 180, brakes: 0}
