format: 1
length: 12000
speed: 200
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 3100}
  - {id: S3, at: 6100}
  - {id: S4, at: 9100}
