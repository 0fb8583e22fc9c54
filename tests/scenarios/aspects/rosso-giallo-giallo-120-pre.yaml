format: 1
name: Rosso-giallo-giallo after code 120 is passed with PRE
rules: [IEAT 4.3, IEAT 5.3.4, IEAT 26.5.4, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: rosso-giallo-giallo-120}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red-yellow-yellow}, code: 120}
  - press: PRE
  - run-to: 2200
  - expect: {brakes: 0}
