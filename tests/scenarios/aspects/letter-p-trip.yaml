format: 1
name: A signal at stop with a lit P trips without SR
rules: [IEAT 5.3.2, IEAT 26.5.2, IEAT 26.5.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: permissive}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+letter-p}}
  - wait-for: {cause: trip-at-signal, within: 10}
