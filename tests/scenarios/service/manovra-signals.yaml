format: 1
name: MANOVRA needs no data, and ignores a signal at stop
rules: [IEAT 23, IEAT 11.3, IEAT 12]
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100, kind: departure, state: stop}]}
start: {state: cold}
steps:
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - press: MAN
  - speed: 25
  - run-to: 300
  - expect: {mode: manovra, brakes: 0}
