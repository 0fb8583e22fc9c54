format: 1
length: 6000
speed: 140
scmt: [{from: 2000, to: 6000}]
signals:
  - {id: D1, at: 800, kind: distant}
  - {id: S1, at: 2000, kind: home, state: stop}
