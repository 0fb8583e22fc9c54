format: 1
name: With SCMT excluded the code still trips
rules: [IEAT 26.5.4]
line: coded.line.yaml
start: {at: 2800}
steps:
  - hold: {SCMT: 3.3}
  - speed: 28
  - wait-for: {brake: applied}
  - expect: {cause: trip-by-code, code: AC, icons: {train-trip: on}}
