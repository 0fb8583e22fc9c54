format: 1
length: 4000
speed: 100
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1000, kind: home, state: stop}
  - {id: S3, at: 2000, kind: departure}
