format: 1
name: SCMT excluded for a fault on board cannot be included again
rules: [IEAT 16.3, IEAT 26.10.1]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: scmt}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - press: RIC
  - repair: {onboard: scmt}
  - hold: {SCMT: 3.2}
  - speed: 80
  - run-to: 3200
  - expect: {mode: predisposizione, icons: {scmt-failed: on}, brakes: 1}
