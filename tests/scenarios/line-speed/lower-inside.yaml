format: 1
name: A train that is down to a lower line speed in time is not disturbed
rules: [IEAT 9]
line: steps.line.yaml
steps:
  - speed: 100
  - run-to: 1380
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 60
  - run-to: 2400
  - expect: {brakes: 0, lamps: {red: off}}
