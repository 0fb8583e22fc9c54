format: 1
name: RSC lifts the ceiling of 150 km/h
rules: [IEAT 9, IEAT 12]
train: {max-speed: 200}
line: coded.line.yaml
steps:
  - speed: 170
  - wait: 3
  - expect: {mode: scmt+rsc, lamps: {red: off}, brakes: 0}
