format: 1
name: INFILL that was never received is not missed
rules: [IEAT 21.7]
line: home.line.yaml
steps:
  - signal: {S2: clear}
  - fault: {lose-infill: S2}
  - speed: 100
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
