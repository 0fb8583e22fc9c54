format: 1
name: The PI on the way out of a station activates SCMT
rules: [IEAT 15.1, IEAT 26.6]
line:
  length: 4000
  speed: 60
  pis: [{id: L1, at: 300, exit: true}]
  signals: [{id: A1, at: 1500, kind: distant}, {id: S1, at: 2700, kind: home}]
steps:
  - speed: 30
  - run-to: 295
  - expect: {mode: predisposizione}
  - run-to: 320
  - speed: 70
  - expect: {mode: scmt, cause: overspeed}
