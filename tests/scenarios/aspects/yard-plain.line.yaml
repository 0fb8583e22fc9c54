format: 1
length: 6000
speed: 100
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: S2, at: 1100}
  - {id: S3, at: 2100, kind: departure, prosecuzione: true}
  - {id: S4, at: 3100, kind: departure}
