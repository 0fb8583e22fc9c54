format: 1
name: Short of its length INFILL frees nothing
rules: [IEAT 10.1, IEAT 25.2]
line:
  length: 6000
  speed: 140
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: stop, infill: 200}
steps:
  - speed: 100
  - signal: {S2: clear}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1293, max: 1305}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1376, max: 1388}, cause: overspeed}
  - expect: {icons: {infill-clear: off}}
