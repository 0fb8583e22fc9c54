format: 1
name: The Vigilante works in MANOVRA
rules: [IEAT 21.8, IEAT 23, IEAT 12]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - speed: 20
  - assist: []
  - release: pedal
  - wait-for: {cause: vigilante, within: 5.5}
