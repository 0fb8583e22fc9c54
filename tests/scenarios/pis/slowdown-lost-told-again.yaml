format: 1
name: After a lost slowdown PI the next PI tells the slowdown again
rules: [IEAT 26.8.4, IEAT 21.6]
line:
  length: 6000
  speed: 100
  slowdowns: [{id: W1, from: 4000, to: 4400, speed: 60}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 3300}
steps:
  - fault: {lose-pi: W1}
  - speed: 80
  - wait-for: {cause: lost-slowdown-pi}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - press: RIC
  - speed: 60
  - run-to: 4100
  - speed: 66
  - wait-for: {cause: overspeed, within: 1}
