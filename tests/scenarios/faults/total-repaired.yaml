format: 1
name: A total failure that has gone holds the brake until the unit is restarted
rules: [IEAT 26.10.4]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: total}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - repair: {onboard: total}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {brake: applied}
  - switch: {inseritore: off}
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - expect: {brake: released}
