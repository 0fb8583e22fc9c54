format: 1
name: With code 270 a lost PI does not brake, and its message waits for a standstill
rules: [IEAT 26.8, IEAT 26.9]
line: coded.line.yaml
steps:
  - fault: {lose-pi: S3}
  - speed: 160
  - run-to: 4500
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {mode: scmt+rsc, no-message: Perdita PI}
  - speed: 0
  - wait-for: {message: [Perdita PI, Codice 37], within: 1}
  - press: RIC
  - expect: {mode: scmt+rsc, no-message: Perdita PI, brakes: 0}
