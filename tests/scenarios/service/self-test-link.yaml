format: 1
name: A cut link fails the self-test, which may be repeated
rules: [IEAT 13.1, IEAT 22.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - fault: {link: cut}
  - switch: {inseritore: on}
  - wait-for: {mode: failed, message: AUTOTEST NEGATIVO, brake: applied, within: 20}
  - repair: {link: cut}
  - wait: 2
  - press: RF
  - expect: {brake: applied}
  - switch: {inseritore: off}
  - switch: {inseritore: on}
  - wait-for: {mode: no-data, within: 21}
  - expect: {brake: released}
