format: 1
name: At standstill DATI shows the data, and OK returns the unit to Predisposizione
rules: [IEAT 19.1, IEAT 24, IEAT 11.1]
line: equipped.line.yaml
steps:
  - expect: {mode: predisposizione}
  - speed: 40
  - run-to: 150
  - expect: {mode: scmt}
  - speed: 0
  - wait: 0.5
  - press: DATI
  - expect: {message: [135 %, 650 m, 200 m, Viaggiatori, 160 km/h, 400 t]}
  - press: OK
  - expect: {mode: predisposizione, lamps: {SCMT: off}, no-message: DATI TRENO}
