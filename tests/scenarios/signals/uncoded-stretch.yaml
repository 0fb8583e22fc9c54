format: 1
name: Over an uncoded stretch the PIs tell the aspects
rules: [IEAT 10.1, IEAT 25.4]
line:
  length: 6000
  speed: 140
  coded: [{from: 0, to: 6000}]
  uncoded: [{from: 2800, to: 4150}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 1450}
    - {id: S3, at: 2800, kind: home}
    - {id: S4, at: 4150, kind: departure, state: stop}
assist: [pedal, ric]
steps:
  - speed: 60
  - run-to: 2750
  - press: PRE
  - run-to: 2900
  - expect: {code: AC}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 3808, max: 3820}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 3858, max: 3870}, cause: overspeed}
