format: 1
name: SCMT held for 3 s at standstill is excluded, and PIs no longer activate it
rules: [IEAT 16.1, IEAT 26.6, IEAT 10.2.2]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - speed: 0
  - wait: 0.5
  - hold: {SCMT: 3.1}
  - expect: {mode: predisposizione, icons: {scmt-excluded: on}, message: GUASTO A TERRA SCMT, lamps: {SCMT: off}}
  - speed: 80
  - run-to: 3200
  - expect: {mode: predisposizione, brakes: 0}
