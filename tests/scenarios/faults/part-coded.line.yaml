format: 1
length: 6000
speed: 140
coded: [{from: 0, to: 2000}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1500}
  - {id: S3, at: 2900}
  - {id: S4, at: 4300}
