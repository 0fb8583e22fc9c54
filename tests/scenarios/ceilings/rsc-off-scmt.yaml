format: 1
name: SCMT alone does not lift the ceiling of 150 km/h
rules: [IEAT 9]
line: equipped.line.yaml
steps:
  - speed: 154
  - wait: 0.5
  - expect: {mode: scmt, lamps: {red: on}}
