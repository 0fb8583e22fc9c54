format: 1
name: With one driver in Predisposizione, 103 km/h draws no alert
rules: [IEAT 7, IEAT 8.2, IEAT 9, IEAT 12]
train: {drivers: 1}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 103
  - wait: 5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, brakes: 0}
