format: 1
name: Dark lights start a curve that reaches 30 km/h just before the crossing
rules: [IEAT 9]
line: crossing-lights.line.yaml
steps:
  - signal: {PL: dark}
  - speed: 80
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1487, max: 1499}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1554, max: 1566}, cause: overspeed}
