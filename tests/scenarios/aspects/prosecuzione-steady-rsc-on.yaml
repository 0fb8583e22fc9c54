format: 1
name: A steady prosecuzione trips a train that keeps RSC on
rules: [IEAT 21.4.2, DE 01/2024]
line: yard.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: prosecuzione}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+prosecuzione}, code: 75}
  - wait-for: {cause: trip-by-code, within: 10}
