format: 1
name: In Predisposizione the approach shows the release icon too
rules: [IEAT 12, IEAT 25.1, IEAT 10.2.2]
line:
  length: 6000
  speed: 140
  signals:
    - {id: D1, at: 800, kind: distant}
    - {id: S1, at: 2000, kind: home, state: stop, release: 10}
steps:
  - speed: 30
  - run-to: 1710
  - expect: {mode: predisposizione, icons: {release-10: on}}
