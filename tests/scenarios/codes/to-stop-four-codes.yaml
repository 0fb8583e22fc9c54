format: 1
name: Four codes count down to a signal at stop
rules: [IEAT 2.2, IEAT 3.1, IEAT 4.1, IEAT 25.4]
line: four-codes.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S6: stop}
  - speed: 45
  - run-to: 4140
  - expect: {code: 270}
  - run-to: 4200
  - expect: {code: 180}
  - run-to: 5490
  - expect: {code: 180}
  - run-to: 5550
  - expect: {code: 75}
  - run-to: 6600
  - speed: 0
  - expect: {mode: scmt+rsc, brakes: 0}
