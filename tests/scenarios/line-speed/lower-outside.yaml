format: 1
name: A lower line speed is approached on a curve
rules: [IEAT 9]
line: steps.line.yaml
steps:
  - speed: 100
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1402, max: 1414}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1485, max: 1497}, cause: overspeed}
