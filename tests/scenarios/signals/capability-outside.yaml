format: 1
name: A train that could not stop from the distant signal is braked, though the line is clear
rules: [IEAT 9]
train: {braked-mass: 80}
line: short-warning.line.yaml
steps:
  - speed: 98
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 2106, max: 2118}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 2188, max: 2200}, cause: overspeed}
