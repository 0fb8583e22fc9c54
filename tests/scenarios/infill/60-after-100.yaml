format: 1
name: INFILL 60 holds at the signal even if a PI has told a faster route
rules: [IEAT 10.2.2, IEAT 21.7]
line:
  length: 6000
  speed: 140
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: diverge-100, infill: 900}
steps:
  - speed: 90
  - signal: {S2: diverge-60}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1509, max: 1521}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1584, max: 1596}, cause: overspeed}
