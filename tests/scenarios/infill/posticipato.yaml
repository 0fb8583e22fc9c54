format: 1
name: INFILL between a signal and its PI posticipato is not taken for the next signal
rules: [IEAT 10.1, IEAT 21.7]
line:
  length: 6000
  speed: 140
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, pi: 2150, infill: 600}
    - {id: S3, at: 3500, state: stop}
steps:
  - speed: 60
  - run-to: 1900
  - expect: {icons: {infill-clear: on}}
  - run-to: 2120
  - expect: {icons: {infill-clear: off}}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 3158, max: 3170}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 3208, max: 3220}, cause: overspeed}
