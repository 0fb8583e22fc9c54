format: 1
name: After overspeed RF works on the move, back within the limit
rules: [IEAT 9, IEAT 26.1]
train: {max-speed: 80}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 90
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {min: 78, max: 80.5}, brake: applied}
  - push: RF
  - wait: 0.5
  - expect: {brake: applied}
  - release: RF
  - wait-for: {brake: released, lamps: {RF: off, red: off}, sound: none, speed: {min: 60}, within: 0.3}
