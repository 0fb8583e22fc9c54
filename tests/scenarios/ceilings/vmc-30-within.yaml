format: 1
name: With VMC, 33 km/h draws no alert
rules: [IEAT 21.10, IEAT 12]
equipment: {model: scmt, vmc: true}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 33
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
