format: 1
name: Under code 180* a train slows for a route at 100 km/h, not for a stop
rules: [IEAT 10.1, IEAT 25.4]
line:
  length: 9000
  speed: 160
  coded: [{from: 0, to: 9000, codes: 9}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 1450}
    - {id: S3, at: 2800}
    - {id: S4, at: 4150}
    - {id: S5, at: 5500, state: diverge-100}
assist: [pedal, ric]
steps:
  - speed: 148
  - run-to: 4300
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {code: 120*}
  - speed: 100
  - run-to: 5450
  - expect: {brakes: 0, lamps: {red: off}}
