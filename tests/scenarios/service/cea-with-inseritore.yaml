format: 1
name: CEA with the inseritore still on leaves the brake applied
rules: [IEAT 14, IEAT 10.2.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {cea: excluded}
  - press: RF
  - expect: {mode: off, brake: applied}
  - switch: {inseritore: off}
  - expect: {brake: released}
