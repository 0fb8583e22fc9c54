format: 1
name: A lost slowdown PI brakes with code 44 and leaves the mode as it is
rules: [IEAT 26.8.4, IEAT 21.6]
line:
  length: 6000
  speed: 100
  slowdowns: [{id: W1, from: 4000, to: 4400, speed: 60}]
  signals:
    - {id: S1, at: 100, kind: departure}
steps:
  - fault: {lose-pi: W1}
  - speed: 80
  - wait-for: {cause: lost-slowdown-pi}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - expect: {message: [PROBABILE RALLENTAMENTO NON GESTITO, Codice 44], position: {max: 4000}}
  - press: RF
  - press: RIC
  - expect: {mode: scmt, brake: released, no-message: PROBABILE}
