format: 1
name: SCMT lifts VMC, which comes back at 30 km/h
rules: [IEAT 21.10]
equipment: {model: scmt, vmc: true}
line: equipped.line.yaml
steps:
  - press: VMC
  - speed: 40
  - run-to: 150
  - speed: 70
  - expect: {brakes: 0, no-message: VMC}
  - speed: 0
  - wait: 0.5
  - hold: {SCMT: 3.2}
  - speed: 34
  - wait: 0.5
  - expect: {message: VMC 30, lamps: {red: on}}
