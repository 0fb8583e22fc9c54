format: 1
name: On the move a long hold only switches RSC
rules: [IEAT 18.1]
line: coded.line.yaml
steps:
  - speed: 5
  - hold: {RSC: 6}
  - expect: {mode: predisposizione, icons: {rsc-excluded: off}}
