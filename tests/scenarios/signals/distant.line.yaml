format: 1
length: 6000
speed: 140
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: D2, at: 1800, kind: distant}
  - {id: S2, at: 3000, kind: home, state: stop}
