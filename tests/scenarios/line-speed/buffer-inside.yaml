format: 1
name: A train may creep up to a buffer stop at 7 km/h
rules: [IEAT 9]
line: buffer.line.yaml
steps:
  - speed: 30
  - run-to: 850
  - speed: 7
  - run-to: 995
  - expect: {brakes: 0, lamps: {red: off}}
