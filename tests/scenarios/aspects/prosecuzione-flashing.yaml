format: 1
name: A flashing prosecuzione is passed without SR, at 30 km/h
rules: [IEAT 25.4, IEAT 26.5.4, DE 01/2024]
line: yard.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: prosecuzione-flashing}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+prosecuzione-flashing}, code: 120}
  - press: PRE
  - run-to: 2200
  - expect: {brakes: 0}
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
