format: 1
name: On a coded line Predisposizione + RSC becomes SCMT + RSC
rules: [IEAT 11.2, IEAT 12]
line: coded.line.yaml
steps:
  - expect: {mode: predisposizione+rsc, lamps: {SCMT: off, RSC: on}}
  - speed: 40
  - run-to: 150
  - expect: {mode: scmt+rsc, lamps: {SCMT: on, RSC: on, blue: on}}
