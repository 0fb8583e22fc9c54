format: 1
name: A train that drives on without RIC is stopped again
rules: [IEAT 26.2]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: scmt}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {traction: cut}
  - wait: 10
  - speed: 5
  - wait-for: {brakes: 2, within: 1}
