format: 1
name: INFILL that ends at its signal is not lost, however slowly the train passes
rules: [IEAT 21.7]
line: home.line.yaml
steps:
  - signal: {S2: clear}
  - speed: 30
  - run-to: 1950
  - speed: 2
  - run-to: 2020
  - expect: {brakes: 0, lamps: {red: off}}
