format: 1
length: 6000
speed: 140
wrong-line-entries: [{from: 2000, to: 2400}]
signals:
  - {id: S1, at: 100, kind: departure}
