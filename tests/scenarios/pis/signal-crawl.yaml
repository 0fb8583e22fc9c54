format: 1
name: A PI passed at walking pace is read whole
rules: [IEAT 10.1]
line: plain.line.yaml
steps:
  - speed: 30
  - run-to: 1550
  - speed: 2
  - run-to: 1601
  - speed: 0
  - wait: 20
  - speed: 60
  - run-to: 2000
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {mode: scmt}
