format: 1
name: On the move DATI does nothing
rules: [IEAT 19.1, IEAT 11.1]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - speed: 1
  - press: DATI
  - expect: {no-message: DATI TRENO}
  - press: OK
  - expect: {mode: scmt}
