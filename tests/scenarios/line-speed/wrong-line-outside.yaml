format: 1
name: An entry from the wrong line is approached on a curve to 30 km/h
rules: [IEAT 9, IEAT 25.2]
line: wrong-line.line.yaml
steps:
  - speed: 80
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1497, max: 1509}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1564, max: 1576}, cause: overspeed}
