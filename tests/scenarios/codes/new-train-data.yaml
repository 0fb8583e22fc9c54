format: 1
name: New train data change the limit of the code at once
rules: [IEAT 3.2, IEAT 19.2]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - press: DATI
  - press: DATI
  - press: OK
  - press: DOWN
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - expect: {mode: predisposizione+rsc, code: 180}
  - speed: 112
  - expect: {lamps: {red: off}}
  - speed: 116
  - wait-for: {cause: overspeed, within: 1}
