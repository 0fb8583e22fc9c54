format: 1
name: A station without code on a coded line
length: 9000
speed: 140
coded: [{from: 0, to: 9000, codes: 4}]
uncoded: [{from: 2800, to: 4150}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1450}
  - {id: S3, at: 2800, kind: home}
  - {id: S4, at: 4150, kind: departure}
  - {id: S5, at: 5500}
