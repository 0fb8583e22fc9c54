format: 1
name: After a brake on the curve RF works on the move, once the train is back under it
rules: [IEAT 9, IEAT 26.1]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 100
  - wait-for: {brake: applied}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {min: 20}}
  - press: RF
  - expect: {brake: released}
