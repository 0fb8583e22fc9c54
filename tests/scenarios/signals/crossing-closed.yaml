format: 1
name: The clear signal of a crossing with barriers is passed at speed
rules: [IEAT 9]
line: crossing.line.yaml
steps:
  - speed: 100
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
