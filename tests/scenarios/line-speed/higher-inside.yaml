format: 1
name: A higher line speed holds once the tail has passed
rules: [IEAT 9, IEAT 19.2]
train: {length: 400}
line: steps.line.yaml
steps:
  - speed: 62
  - run-to: 2902
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 100
  - run-to: 3300
  - expect: {brakes: 0, lamps: {red: off}}
