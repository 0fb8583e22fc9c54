format: 1
name: Lifting the pedal within 55 s keeps the Vigilante quiet
rules: [IEAT 7, IEAT 9, IEAT 21.8]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - release: pedal
  - wait: 0.3
  - push: pedal
  - wait: 54.7
  - expect: {sound: none}
  - release: pedal
  - wait: 0.3
  - push: pedal
  - wait: 54.7
  - expect: {sound: none, brakes: 0}
