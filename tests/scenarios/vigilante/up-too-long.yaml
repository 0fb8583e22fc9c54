format: 1
name: The pedal up for 2.5 s sounds the alarm, and 2.5 s later brakes
rules: [IEAT 7, IEAT 8.1, IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - wait: 0.2
  - release: pedal
  - wait: 2.7
  - expect: {sound: vigilante}
  - wait: 2.1
  - expect: {brakes: 0}
  - wait-for: {brake: applied, icons: {vigilante: on}, traction: cut, within: 0.5}
