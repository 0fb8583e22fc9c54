format: 1
name: Switching off forgets SR
rules: [IEAT 26.5.3]
line: plain.line.yaml
start: {at: 995}
steps:
  - press: SR
  - switch: {inseritore: off}
  - switch: {inseritore: on}
  - wait-for: {mode: no-data}
  - press: DATI
  - press: OK
  - expect: {mode: predisposizione, lamps: {SR: off}}
  - speed: 10
  - wait-for: {cause: trip-at-signal, within: 2}
