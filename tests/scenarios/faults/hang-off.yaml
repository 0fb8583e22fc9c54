format: 1
name: A hung cab that is switched off does not brake
rules: [IEAT 14]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {inseritore: off}
  - fault: {cab: hang}
  - wait: 2
  - expect: {brake: released}
  - switch: {inseritore: on}
  - expect: {brake: applied}
