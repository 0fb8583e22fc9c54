format: 1
name: In MANOVRA, the unit alerts above 33 km/h and brakes above 35
rules: [IEAT 12, IEAT 23]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - speed: 33.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 35
  - wait: 3
  - expect: {brakes: 0}
  - speed: 35.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
