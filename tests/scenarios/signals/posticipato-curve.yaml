format: 1
name: With a PI posticipato the curve still aims at the signal
rules: [IEAT 10.1]
line: posticipato.line.yaml
steps:
  - speed: 80
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1490, max: 1502}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1556, max: 1568}, cause: overspeed}
