format: 1
name: In MANOVRA, 33 km/h draws no alert
rules: [IEAT 12, IEAT 23]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - speed: 33
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
