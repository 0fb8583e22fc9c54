format: 1
name: Braked mass stops at 45 % and mass at 20 t
rules: [IEAT 19.2]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: DATI
  - press: DATI
  - press: OK
  - hold: {DOWN: 4}
  - expect: {message: " 45 %"}
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - hold: {DOWN: 20}
  - expect: {message: " 20 t"}
