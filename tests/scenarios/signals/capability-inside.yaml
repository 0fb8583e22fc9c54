format: 1
name: A train that could stop from the distant signal runs freely
rules: [IEAT 9]
line: short-warning.line.yaml
steps:
  - speed: 98
  - run-to: 3200
  - expect: {brakes: 0, lamps: {red: off}}
