format: 1
name: One press of SR passes one signal
rules: [IEAT 26.5.3]
line: {length: 900, speed: 60, signals: [{id: S1, at: 100, state: stop}, {id: S2, at: 130, state: stop}]}
steps:
  - speed: 25
  - run-to: 90
  - press: SR
  - run-to: 125
  - expect: {brakes: 0}
  - wait-for: {cause: trip-at-signal, within: 2}
