format: 1
name: Switching the unit on in a moving train brakes it
rules: [IEAT 13.1, IEAT 21.3]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {inseritore: off}
  - speed: 30
  - switch: {inseritore: on}
  - wait-for: {brake: applied, within: 1}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - wait-for: {mode: no-data, within: 40}
