format: 1
name: Lit crossing lights set no limit
rules: [IEAT 9]
line: crossing-lights.line.yaml
steps:
  - speed: 100
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
