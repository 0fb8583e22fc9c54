format: 1
name: A signal that clears before the train meets its distant signal is passed at speed
rules: [IEAT 9, IEAT 10.1]
line: distant.line.yaml
steps:
  - speed: 100
  - run-to: 1750
  - signal: {S2: clear}
  - speed: 100
  - run-to: 3200
  - expect: {brakes: 0, lamps: {red: off}}
