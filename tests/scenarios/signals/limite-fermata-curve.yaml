format: 1
name: The curve aims at the limite fermata board
rules: [IEAT 10.1, IEAT 25.2]
line: limite-fermata.line.yaml
steps:
  - speed: 80
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1390, max: 1402}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1456, max: 1468}, cause: overspeed}
