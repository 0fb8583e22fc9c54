format: 1
length: 9000
speed: 200
coded: [{from: 0, to: 9000, codes: 9}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1500}
  - {id: S3, at: 2900}
  - {id: S4, at: 4300}
  - {id: S5, at: 5700}
  - {id: S6, at: 7100}
