format: 1
name: INFILL also ends the approach in Predisposizione
rules: [IEAT 12, IEAT 25.1]
line:
  length: 6000
  speed: 140
  scmt: [{from: 1000, to: 6000}]
  signals:
    - {id: D1, at: 800, kind: distant}
    - {id: S1, at: 2000, kind: home, state: stop, infill: 600}
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S1: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - expect: {mode: predisposizione}
  - speed: 50
  - run-to: 2100
  - expect: {brakes: 0, lamps: {red: off}}
