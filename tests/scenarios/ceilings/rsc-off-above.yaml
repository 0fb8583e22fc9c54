format: 1
name: With RSC off, the unit alerts above 153 km/h and brakes above 155
rules: [IEAT 9, IEAT 12]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 153.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 155
  - wait: 3
  - expect: {brakes: 0}
  - speed: 155.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
