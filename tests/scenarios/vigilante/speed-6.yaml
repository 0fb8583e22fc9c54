format: 1
name: Above 5 km/h the Vigilante works
rules: [IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 5.6
  - assist: []
  - release: pedal
  - wait-for: {cause: vigilante, within: 5.5}
