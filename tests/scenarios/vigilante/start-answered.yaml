format: 1
name: A change of the pedal after starting satisfies the standstill check
rules: [IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
assist: []
steps:
  - speed: 2
  - wait: 4
  - expect: {sound: vigilante}
  - press: pedal
  - wait: 20
  - expect: {sound: none, brakes: 0}
