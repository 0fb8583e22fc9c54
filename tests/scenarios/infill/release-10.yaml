format: 1
name: INFILL lifts a release speed of 10 km/h and its icon
rules: [IEAT 10.2.2, IEAT 25.2]
line:
  length: 6000
  speed: 140
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: stop, release: 10, infill: 600}
steps:
  - speed: 30
  - run-to: 1720
  - expect: {icons: {release-10: on}}
  - signal: {S2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - expect: {icons: {release-10: off}}
  - speed: 60
  - run-to: 2100
  - expect: {brakes: 0, lamps: {red: off}}
