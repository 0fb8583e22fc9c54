format: 1
name: On the move SCMT cannot be excluded
rules: [IEAT 16.1]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - speed: 1
  - hold: {SCMT: 4}
  - expect: {mode: scmt, icons: {scmt-excluded: off}}
