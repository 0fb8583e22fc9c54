format: 1
name: INFILL that stops on coded track does not brake
rules: [IEAT 21.7, IEAT 25.4]
line:
  length: 6000
  speed: 140
  coded: [{from: 0, to: 6000}]
  signals:
    - {id: S1, at: 100, kind: departure}
    - {id: S2, at: 2000, kind: home, infill: 900}
steps:
  - speed: 100
  - run-to: 1500
  - expect: {icons: {infill-clear: on}}
  - fault: {lose-infill: S2}
  - wait-for: {icons: {infill-clear: off}, within: 4}
  - speed: 100
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
