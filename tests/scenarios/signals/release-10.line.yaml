format: 1
length: 6000
speed: 140
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 2000, kind: home, state: stop, release: 10}
