format: 1
name: Answering the alarm in time avoids the brake
rules: [IEAT 7, IEAT 8.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - wait: 0.2
  - release: pedal
  - wait: 4.7
  - expect: {sound: vigilante}
  - push: pedal
  - wait: 5
  - expect: {sound: none, brakes: 0}
