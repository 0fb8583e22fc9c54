format: 1
name: MANOVRA ignores the codes
rules: [IEAT 23, IEAT 12, IEAT 11.2]
line: coded.line.yaml
steps:
  - expect: {mode: predisposizione+rsc}
  - press: MAN
  - hold: {RSC: 1.5}
  - speed: 20
  - code: 75
  - wait: 5
  - code: AC
  - wait: 5
  - expect: {mode: manovra, code: off, brakes: 0}
