format: 1
name: The route told by a PI posticipato outlasts the code of the section before
rules: [IEAT 10.1, IEAT 25.4]
line:
  length: 6000
  speed: 140
  coded: [{from: 0, to: 6000}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 1450, kind: departure, pi: 1600}
    - {id: S3, at: 2800, kind: home, state: diverge-60}
assist: [pedal, ric]
steps:
  - speed: 60
  - run-to: 2780
  - expect: {brakes: 0, lamps: {red: off}}
