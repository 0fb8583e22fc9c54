format: 1
name: With code 270 SCMT ends without a brake where the closing PI should have been
rules: [IEAT 15.2, IEAT 26.9]
line:
  length: 8000
  speed: 140
  scmt: [{from: 0, to: 2000}]
  coded: [{from: 0, to: 8000}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 1450}
steps:
  - fault: {lose-pi: PI-2000}
  - speed: 80
  - run-to: 2100
  - expect: {mode: predisposizione+rsc, brakes: 0}
  - speed: 0
  - wait-for: {message: Codice 39, within: 1}
