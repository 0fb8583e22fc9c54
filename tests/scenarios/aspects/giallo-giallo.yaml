format: 1
name: Code 75 comes before giallo-giallo and goes on beyond it, so no SR is needed
rules: [IEAT 4.3, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: giallo-giallo, S4: stop}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: yellow-yellow}, code: 75}
  - run-to: 2200
  - expect: {code: 75, brakes: 0}
