format: 1
name: The alert lasts until the speed is back under the ceiling
rules: [IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - speed: 34
  - speed: 30.6
  - wait: 1
  - expect: {lamps: {red: on}, traction: cut}
  - speed: 30
  - wait: 0.5
  - expect: {lamps: {red: off}, sound: none, traction: allowed, electric-brake: off, brakes: 0}
