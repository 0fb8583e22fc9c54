format: 1
name: A train that has stopped beyond the signal with SCMT active takes the second PI as no loss
rules: [IEAT 21.9]
line: second-pi.line.yaml
steps:
  - speed: 20
  - run-to: 120
  - speed: 0
  - expect: {mode: scmt}
  - second-pi: {S1: on}
  - speed: 30
  - run-to: 1700
  - expect: {brakes: 0, lamps: {red: off}}
