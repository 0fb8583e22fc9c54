format: 1
name: The clock passes midnight, and runs while the unit is off
rules: [IEAT 10.2.2]
line: {length: 20000, speed: 200, scmt: false}
start: {time: "23:59"}
steps:
  - expect: {message: "23:59"}
  - switch: {inseritore: off}
  - wait: 60
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - expect: {message: "00:00"}
