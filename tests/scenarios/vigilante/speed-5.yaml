format: 1
name: At 5 km/h the Vigilante rests
rules: [IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 5
  - assist: []
  - release: pedal
  - wait: 70
  - expect: {sound: none, brakes: 0}
