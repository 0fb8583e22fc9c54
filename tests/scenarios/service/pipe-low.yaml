format: 1
name: A pipe under 4.5 bar prevents the self-test, and brakes for good
rules: [IEAT 13.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - fault: {pipe: 4.45}
  - wait: 3
  - switch: {inseritore: on}
  - wait-for: {mode: failed, cause: low-pipe, within: 1}
  - repair: {pipe: 4.45}
  - wait: 10
  - press: RF
  - expect: {brake: applied, lamps: {RF: flashing}, no-message: AUTOTEST}
  - switch: {inseritore: off}
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
