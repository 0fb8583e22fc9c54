format: 1
name: RF pressed while it flashes does not release the brake
rules: [IEAT 9, IEAT 26.1]
train: {max-speed: 80}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 90
  - press: RF
  - expect: {brake: applied, lamps: {RF: flashing}}
  - push: RF
  - wait-for: {lamps: {RF: on}}
  - release: RF
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - expect: {brake: applied}
  - press: RF
  - expect: {brake: released}
