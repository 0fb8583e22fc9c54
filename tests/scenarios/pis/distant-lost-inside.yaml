format: 1
name: A lost distant PI does not brake a train that approaches as to a signal at stop
rules: [IEAT 26.9]
line: plain.line.yaml
steps:
  - fault: {lose-pi: D3}
  - speed: 100
  - run-to: 3200
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 30
  - run-to: 4010
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 80
  - run-to: 4400
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 0
  - wait-for: {message: Perdita PI, mode: scmt, within: 1}
