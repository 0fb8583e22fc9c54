format: 1
name: In Predisposizione a clear distant signal sets no limit
rules: [IEAT 12, IEAT 25.1]
line: approach.line.yaml
steps:
  - signal: {S1: clear}
  - speed: 50
  - run-to: 2010
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {mode: scmt}
