format: 1
name: With RSC off, 153 km/h draws no alert
rules: [IEAT 9, IEAT 12]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 153
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
