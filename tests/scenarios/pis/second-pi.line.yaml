format: 1
length: 6000
speed: 140
signals:
  - {id: S1, at: 100, kind: departure, second-pi: 200}
  - {id: S2, at: 1600}
