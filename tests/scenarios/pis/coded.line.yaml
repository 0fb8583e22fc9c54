format: 1
length: 12000
speed: 180
coded: [{from: 0, to: 12000}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1450}
  - {id: S3, at: 2800}
  - {id: S4, at: 4150}
  - {id: S5, at: 5500, kind: home}
  - {id: S6, at: 6850}
  - {id: S7, at: 8200}
