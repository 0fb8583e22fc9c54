format: 1
name: Rosso-giallo-giallo after code 75 trips without SR
rules: [IEAT 5.3.4, IEAT 26.5.4, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: rosso-giallo-giallo}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red-yellow-yellow}, code: 75}
  - wait-for: {cause: trip-by-code, within: 10}
