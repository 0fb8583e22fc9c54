format: 1
name: With a train maximum of 80, the unit alerts above 83 km/h and brakes above 85
rules: [IEAT 9, IEAT 12]
train: {max-speed: 80}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 83.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 85
  - wait: 3
  - expect: {brakes: 0}
  - speed: 85.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
