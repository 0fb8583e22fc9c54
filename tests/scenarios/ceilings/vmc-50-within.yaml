format: 1
name: With VMC raised, 53 km/h draws no alert
rules: [IEAT 21.10]
equipment: {model: scmt, vmc: true}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: VMC
  - speed: 53
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
