format: 1
name: Nine codes count down to a signal at stop
rules: [IEAT 2.3, IEAT 3.1, IEAT 4.1, IEAT 25.4]
line: nine-codes.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S6: stop}
  - speed: 45
  - run-to: 1440
  - expect: {code: 270**}
  - run-to: 1500
  - expect: {code: 270*}
  - run-to: 2850
  - expect: {code: 270}
  - run-to: 4200
  - expect: {code: 180}
  - run-to: 5550
  - expect: {code: 75}
  - expect: {brakes: 0}
