format: 1
name: SCMT held for under 3 s changes nothing
rules: [IEAT 16.1]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - speed: 0
  - wait: 0.5
  - hold: {SCMT: 2.8}
  - expect: {mode: scmt, icons: {scmt-excluded: off}}
