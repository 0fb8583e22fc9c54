format: 1
name: SCMT lifts the ceiling for one driver
rules: [IEAT 9, IEAT 12]
train: {drivers: 1}
line: equipped.line.yaml
steps:
  - speed: 120
  - expect: {mode: scmt, lamps: {red: off}, brakes: 0}
