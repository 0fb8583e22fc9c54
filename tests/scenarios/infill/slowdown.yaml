format: 1
name: INFILL does not lift a slowdown
rules: [IEAT 10.1, IEAT 21.7]
line:
  length: 6000
  speed: 140
  slowdowns: [{id: W1, from: 1400, to: 1900, speed: 40}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: stop, infill: 600}
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - speed: 46
  - wait-for: {cause: overspeed, within: 1}
