format: 1
length: 6000
speed: 140
slowdowns: [{id: W1, from: 3000, to: 3400, speed: 40}]
signals:
  - {id: S1, at: 100, kind: departure}
