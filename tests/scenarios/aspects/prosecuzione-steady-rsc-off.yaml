format: 1
name: A steady prosecuzione is passed with RSC off and no SR
rules: [IEAT 21.4.2, IEAT 25.4, IEAT 26.5.4, DE 01/2024]
line: yard.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: prosecuzione}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+prosecuzione}, code: 75}
  - speed: 0
  - hold: {RSC: 1.2}
  - speed: 28
  - run-to: 3000
  - expect: {mode: scmt, brakes: 0, lamps: {RSC: off}}
