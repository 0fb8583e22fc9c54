format: 1
name: With RSC failed, SCMT comes back beyond the coded zone
rules: [IEAT 18.3, IEAT 26.10.2]
line: part-coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: rsc}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - press: RIC
  - wait: 10
  - speed: 50
  - run-to: 2890
  - expect: {mode: predisposizione}
  - run-to: 2920
  - expect: {mode: scmt, brakes: 1}
