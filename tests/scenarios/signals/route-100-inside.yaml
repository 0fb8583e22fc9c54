format: 1
name: A route at 100 km/h holds until the tail is 400 m past the signal
rules: [IEAT 9]
line: home.line.yaml
steps:
  - signal: {S2: diverge-100}
  - speed: 102
  - run-to: 2602
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 120
  - run-to: 3000
  - expect: {brakes: 0, lamps: {red: off}}
