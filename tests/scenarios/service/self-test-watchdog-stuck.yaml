format: 1
name: A watchdog that never runs out fails the self-test
rules: [IEAT 13.1, IEAT 22, IEAT 22.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - fault: {relay: watchdog-stuck}
  - switch: {inseritore: on}
  - wait-for: {mode: failed, message: AUTOTEST NEGATIVO, within: 20}
  - press: RF
  - press: DATI
  - press: OK
  - expect: {mode: failed, traction: cut}
