format: 1
name: SR raises a release speed of 10 km/h to 30
rules: [IEAT 26.5.3]
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100}, {id: S2, at: 1000, state: stop, release: 10}]}
steps:
  - speed: 28
  - run-to: 500
  - speed: 9
  - run-to: 950
  - press: SR
  - speed: 28
  - run-to: 1020
  - expect: {icons: {sr: on}, brakes: 0}
