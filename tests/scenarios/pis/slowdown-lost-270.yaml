format: 1
name: With code 270 a lost slowdown PI is reported at the next standstill
rules: [IEAT 26.8.4, IEAT 26.9]
line:
  length: 6000
  speed: 100
  slowdowns: [{id: W1, from: 4000, to: 4400, speed: 60}]
  coded: [{from: 0, to: 6000}]
  signals:
    - {id: S1, at: 100, kind: departure}
steps:
  - fault: {lose-pi: W1}
  - speed: 60
  - run-to: 3900
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {no-message: PROBABILE}
  - speed: 0
  - wait-for: {message: PROBABILE RALLENTAMENTO NON GESTITO, within: 1}
