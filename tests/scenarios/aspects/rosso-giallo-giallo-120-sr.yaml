format: 1
name: After code 120 SR does not stand in for PRE
rules: [IEAT 5.3.4, IEAT 26.5.4, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: rosso-giallo-giallo-120}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red-yellow-yellow}, code: 120}
  - press: SR
  - wait-for: {cause: unannounced-ac, icons: {sr: off}, within: 10}
