format: 1
name: Without codes rosso-giallo-giallo needs no SR and allows 30 km/h
rules: [IEAT 26.5.4, DE 01/2024]
line: plain.line.yaml
steps:
  - signal: {S3: rosso-giallo-giallo}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red-yellow-yellow}}
  - run-to: 2200
  - expect: {brakes: 0}
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
