format: 1
name: Braked mass stops at 160 % and mass at 2000 t
rules: [IEAT 19.2]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: DATI
  - press: DATI
  - press: OK
  - hold: {UP: 4}
  - expect: {message: " 160 %"}
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - hold: {UP: 20}
  - expect: {message: " 2000 t"}
