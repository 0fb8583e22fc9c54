format: 1
name: A coded zone from km 2 to km 5
length: 9000
speed: 140
coded: [{from: 2000, to: 5000, codes: 4}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1450, kind: departure}
  - {id: S3, at: 2800}
  - {id: S4, at: 4150, kind: home}
  - {id: S5, at: 6000, kind: home}
