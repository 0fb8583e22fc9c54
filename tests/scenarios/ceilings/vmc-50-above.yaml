format: 1
name: With VMC raised, the unit alerts above 53 km/h and brakes above 55
rules: [IEAT 21.10]
equipment: {model: scmt, vmc: true}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: VMC
  - speed: 53.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 55
  - wait: 3
  - expect: {brakes: 0}
  - speed: 55.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
