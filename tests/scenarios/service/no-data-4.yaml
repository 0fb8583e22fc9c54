format: 1
name: Without data the vehicle is braked above 3 km/h
rules: [IEAT 13.1, IEAT 24]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - speed: 3.6
  - wait-for: {cause: unauthorised-movement, within: 1}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {brake: released, traction: cut, mode: no-data}
