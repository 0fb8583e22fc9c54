format: 1
name: Under SCMT with a train maximum of 60, 63 km/h draws no alert
rules: [IEAT 9, IEAT 12]
train: {max-speed: 60}
line: equipped.line.yaml
steps:
  - speed: 63
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
