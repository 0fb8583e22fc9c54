format: 1
name: With one driver in Predisposizione, the unit alerts above 103 km/h and brakes above 105
rules: [IEAT 7, IEAT 8.2, IEAT 9, IEAT 12]
train: {drivers: 1}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 103.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 105
  - wait: 3
  - expect: {brakes: 0}
  - speed: 105.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
