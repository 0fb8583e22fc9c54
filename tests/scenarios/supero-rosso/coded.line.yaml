format: 1
length: 6000
speed: 100
coded: [{from: 0, to: 6000, codes: 4}]
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: BLOCK, at: 1000, state: stop}
  - {id: S3, at: 2000}
  - {id: HOME, at: 3000, kind: home, state: stop}
  - {id: S5, at: 4000, kind: departure}
