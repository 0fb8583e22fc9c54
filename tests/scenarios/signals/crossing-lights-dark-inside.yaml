format: 1
name: With dark lights the train may speed up once its head is on the crossing
rules: [IEAT 9]
line: crossing-lights.line.yaml
steps:
  - signal: {PL: dark}
  - speed: 32
  - run-to: 2002
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 80
  - run-to: 2400
  - expect: {brakes: 0, lamps: {red: off}}
