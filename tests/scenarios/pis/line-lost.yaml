format: 1
name: A lost line PI brakes with code 39
rules: [IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-pi: L1}
  - speed: 60
  - run-to: 632
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {cause: lost-pi}
  - expect: {position: {max: 640}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - expect: {message: [Perdita PI, Codice 39, km 0+600]}
