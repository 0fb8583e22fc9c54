format: 1
name: A train that runs on towards a buffer stop is stopped short of it
rules: [IEAT 9]
line: buffer.line.yaml
steps:
  - speed: 60
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 658, max: 670}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 708, max: 720}, cause: overspeed}
  - wait-for: {speed: {max: 0}}
  - expect: {position: {max: 980}}
