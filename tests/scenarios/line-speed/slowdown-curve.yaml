format: 1
name: A slowdown is approached on a curve
rules: [IEAT 9, IEAT 21.6]
line: slowdown.line.yaml
steps:
  - speed: 120
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 2084, max: 2096}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 2184, max: 2196}, cause: overspeed}
