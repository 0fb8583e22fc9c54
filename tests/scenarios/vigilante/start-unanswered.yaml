format: 1
name: EVIG or not, a start with no change of the pedal is braked after 5 s
rules: [IEAT 8.3, IEAT 9]
line: {length: 20000, speed: 200, scmt: false}
assist: []
steps:
  - switch: {evig: excluded}
  - speed: 2
  - wait: 1.7
  - expect: {sound: none}
  - wait: 0.7
  - expect: {sound: vigilante}
  - wait: 2
  - expect: {brakes: 0}
  - wait-for: {cause: standstill-check, icons: {vigilante: on}, within: 0.7}
