format: 1
name: A signal that clears late frees the train at its own PI
rules: [IEAT 25.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 30
  - run-to: 1500
  - signal: {S2: clear}
  - run-to: 2005
  - speed: 100
  - run-to: 2600
  - expect: {brakes: 0, lamps: {red: off}}
