format: 1
name: The signal after giallo-giallo still trips
rules: [IEAT 4.3, IEAT 9, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: giallo-giallo, S4: stop}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: yellow-yellow}, code: 75}
  - wait-for: {brake: applied}
  - expect: {cause: trip-at-signal, position: {min: 3100, max: 3105}}
