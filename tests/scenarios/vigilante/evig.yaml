format: 1
name: EVIG dissociates the Vigilante until it is back to normal
rules: [IEAT 8.3, IEAT 9, IEAT 10.2.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {evig: excluded}
  - speed: 40
  - assist: []
  - release: pedal
  - wait: 70
  - expect: {sound: none, brakes: 0}
  - switch: {evig: normal}
  - wait-for: {cause: vigilante, within: 5.5}
