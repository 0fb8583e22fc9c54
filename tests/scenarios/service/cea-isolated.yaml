format: 1
name: With the inseritore off, CEA gives traction consent
rules: [IEAT 14, IEAT 10.2.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {inseritore: off}
  - switch: {cea: excluded}
  - expect: {traction: allowed}
  - speed: 60
  - wait: 10
  - expect: {brakes: 0, mode: off}
