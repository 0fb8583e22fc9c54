format: 1
name: After a total failure only isolating the unit frees the train
rules: [IEAT 26.10.4, IEAT 14]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: total}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {mode: failed, brake: applied, lamps: {RF: flashing}}
  - switch: {inseritore: off}
  - expect: {brake: released, traction: cut}
  - switch: {cea: excluded}
  - expect: {traction: allowed}
