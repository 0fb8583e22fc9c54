format: 1
name: Code 75 leads to the release speed that the line sets
rules: [IEAT 10.2.2, IEAT 25.4]
line:
  length: 6000
  speed: 140
  coded: [{from: 0, to: 6000}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, state: stop, release: 10}
assist: [pedal, ric]
steps:
  - speed: 30
  - run-to: 1750
  - expect: {icons: {release-10: on}}
  - speed: 10
  - run-to: 1970
  - speed: 16
  - wait-for: {cause: release-overspeed, within: 1}
