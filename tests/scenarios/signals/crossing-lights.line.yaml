format: 1
length: 6000
speed: 140
signals:
  - {id: S1, at: 100, kind: departure}
  - {id: PL, at: 1000, kind: crossing-lights, crossing: 2000}
