format: 1
length: 12000
speed: 160
coded: [{from: 0, to: 12000, codes: 4}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1450}
  - {id: S3, at: 2800}
  - {id: S4, at: 4150}
  - {id: S5, at: 5500}
  - {id: S6, at: 6850, kind: home}
  - {id: S7, at: 8200, kind: departure}
