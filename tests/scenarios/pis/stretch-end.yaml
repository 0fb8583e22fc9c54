format: 1
name: SCMT and its line speed end at the PI that closes the stretch
rules: [IEAT 15.2, IEAT 21.4.1]
line: plain.line.yaml
steps:
  - speed: 100
  - run-to: 4995
  - expect: {mode: scmt}
  - wait-for: {mode: predisposizione, lamps: {SCMT: off}, sound: short, within: 1}
  - speed: 130
  - run-to: 6000
  - expect: {brakes: 0, lamps: {red: off}}
