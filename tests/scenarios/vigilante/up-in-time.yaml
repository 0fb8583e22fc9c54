format: 1
name: The pedal may be up for under 2.5 s
rules: [IEAT 7, IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - wait: 0.2
  - release: pedal
  - wait: 2.3
  - expect: {sound: none}
  - push: pedal
  - wait: 5
  - expect: {sound: none, brakes: 0}
