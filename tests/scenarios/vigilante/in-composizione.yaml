format: 1
name: The Vigilante works in an attended vehicle
rules: [IEAT 12.1, IEAT 21.8]
train: {position: attended}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - release: pedal
  - wait-for: {cause: vigilante, within: 5.5}
