format: 1
name: Switched off the unit is dark, with the brake released and no traction
rules: [IEAT 13.2, IEAT 27, IEAT 10.2.1, IEAT 21.3]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {inseritore: off}
  - expect: {mode: off, brake: released, traction: cut, sound: none, lamps: {blue: off}, no-message: "08:00"}
