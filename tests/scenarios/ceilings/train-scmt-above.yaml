format: 1
name: Under SCMT with a train maximum of 60, the unit alerts above 63 km/h and brakes above 65
rules: [IEAT 9, IEAT 12]
train: {max-speed: 60}
line: equipped.line.yaml
steps:
  - speed: 63.6
  - wait: 0.5
  - expect: {lamps: {red: on}, sound: intermittent, traction: cut, electric-brake: on}
  - speed: 65
  - wait: 3
  - expect: {brakes: 0}
  - speed: 65.6
  - wait-for: {cause: overspeed, brake: applied, lamps: {red: flashing, RF: flashing}, sound: continuous, within: 0.5}
