format: 1
name: A slowdown ends when the tail has left it
rules: [IEAT 21.6, IEAT 19.2]
line: slowdown.line.yaml
steps:
  - speed: 42
  - run-to: 3602
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 80
  - run-to: 3900
  - expect: {brakes: 0, lamps: {red: off}}
