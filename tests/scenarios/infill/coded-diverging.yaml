format: 1
name: INFILL tells the route speed that code 120 cannot
rules: [IEAT 10.1, IEAT 21.7, IEAT 25.4]
line:
  length: 6000
  speed: 140
  coded: [{from: 0, to: 6000}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: stop, infill: 900}
assist: [pedal, ric]
steps:
  - speed: 30
  - run-to: 1300
  - signal: {S2: diverge-60}
  - wait-for: {icons: {infill-60: on}, within: 4}
  - expect: {icons: {infill-clear: off}}
  - speed: 60
  - run-to: 1950
  - expect: {brakes: 0, lamps: {red: off}}
  - press: PRE
  - speed: 60
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
