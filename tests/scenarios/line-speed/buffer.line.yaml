format: 1
length: 1200
speed: 60
buffer: 1000
signals:
  - {id: S1, at: 100, kind: departure}
