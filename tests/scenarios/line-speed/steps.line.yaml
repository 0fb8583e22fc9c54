format: 1
length: 6000
speed: [{from: 0, speed: 120}, {from: 2000, speed: 60}, {from: 2500, speed: 120}]
signals:
  - {id: S1, at: 100, kind: departure}
