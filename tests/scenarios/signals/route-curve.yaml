format: 1
name: A diverging route is approached on a curve
rules: [IEAT 9]
line: home.line.yaml
steps:
  - signal: {S2: diverge-60}
  - speed: 100
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1402, max: 1414}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1485, max: 1497}, cause: overspeed}
