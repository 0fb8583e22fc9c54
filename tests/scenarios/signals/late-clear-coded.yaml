format: 1
name: On coded track a signal that clears late lifts the curve without waiting for its PI
rules: [IEAT 10.1, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: stop}
  - speed: 30
  - run-to: 2550
  - expect: {code: 75}
  - signal: {S3: clear}
  - wait-for: {code: 270, within: 3}
  - speed: 80
  - run-to: 2900
  - expect: {brakes: 0, lamps: {red: off}}
