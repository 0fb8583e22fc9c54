format: 1
length: 6000
speed: {A: 80, B: 90, C: 95, P: 110}
signals:
  - {id: S1, at: 100, kind: departure}
