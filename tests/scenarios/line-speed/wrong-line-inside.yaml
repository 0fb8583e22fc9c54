format: 1
name: An entry from the wrong line may be run at 32 km/h
rules: [IEAT 9, IEAT 25.2]
line: wrong-line.line.yaml
steps:
  - speed: 32
  - run-to: 2602
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 60
  - run-to: 2900
  - expect: {brakes: 0, lamps: {red: off}}
