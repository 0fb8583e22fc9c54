format: 1
name: A better code frees the train before the signal
rules: [IEAT 25.4]
line: four-codes.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S2: stop}
  - speed: 40
  - run-to: 200
  - expect: {code: 75}
  - run-to: 1000
  - signal: {S2: clear}
  - wait-for: {code: 270, within: 3}
  - speed: 120
  - run-to: 2000
  - expect: {brakes: 0}
