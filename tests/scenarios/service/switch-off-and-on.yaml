format: 1
name: After a loss of power the stored data must be validated again
rules: [IEAT 13.2, IEAT 24, IEAT 27]
train: {braked-mass: 105}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - switch: {inseritore: off}
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - press: OK
  - expect: {mode: no-data}
  - press: DATI
  - expect: {message: 105 %}
  - press: OK
  - expect: {mode: predisposizione}
