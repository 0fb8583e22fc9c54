format: 1
name: With a train maximum of 80, 83 km/h draws no alert
rules: [IEAT 9, IEAT 12]
train: {max-speed: 80}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 83
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
