format: 1
name: On the move MAN neither enters nor leaves MANOVRA
rules: [IEAT 20.1, IEAT 20.2]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 1
  - press: MAN
  - expect: {mode: predisposizione}
  - speed: 0
  - wait: 0.5
  - press: MAN
  - speed: 1
  - press: MAN
  - expect: {mode: manovra}
