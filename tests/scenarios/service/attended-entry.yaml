format: 1
name: Composizione attiva presenziata needs no other data
rules: [IEAT 19.3, IEAT 12.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - press: DATI
  - press: DATI
  - press: UP
  - press: OK
  - press: OK
  - expect: {mode: composizione, traction: allowed, lamps: {blue: flashing}}
