format: 1
name: MAN enters and leaves MANOVRA, after which the data must be validated
rules: [IEAT 20.1, IEAT 20.2, IEAT 23, IEAT 11.3]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - expect: {mode: manovra, message: MANOVRA, lamps: {MAN: on, blue: on}, sound: short, traction: allowed}
  - wait: 1
  - press: MAN
  - expect: {mode: no-data, lamps: {MAN: off}, sound: short, traction: cut}
  - press: DATI
  - press: OK
  - expect: {mode: predisposizione}
