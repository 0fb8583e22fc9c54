format: 1
name: A desk that goes dead costs the validation of the data
rules: [IEAT 24, IEAT 27]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {banco: off}
  - expect: {mode: waiting, traction: cut}
  - switch: {banco: on}
  - wait-for: {mode: no-data, within: 20}
  - press: DATI
  - press: OK
  - expect: {mode: predisposizione, traction: allowed}
