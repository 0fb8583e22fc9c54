format: 1
name: Without data the vehicle may creep at 3 km/h
rules: [IEAT 13.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - speed: 3
  - wait: 10
  - expect: {brakes: 0, traction: cut}
