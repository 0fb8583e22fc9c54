format: 1
name: Included again on the move, SCMT activates at the next main signal
rules: [IEAT 16.2, IEAT 26.6]
line: equipped.line.yaml
steps:
  - hold: {SCMT: 3.1}
  - speed: 40
  - run-to: 150
  - hold: {SCMT: 3.1}
  - expect: {icons: {scmt-excluded: off}, no-message: GUASTO}
  - run-to: 3090
  - expect: {mode: predisposizione}
  - run-to: 3120
  - expect: {mode: scmt, brakes: 0}
