format: 1
name: In Predisposizione too a steady prosecuzione is passed with RSC off
rules: [IEAT 25.3, IEAT 26.5.4, DE 01/2024]
line: yard.line.yaml
start: {at: 2050}
steps:
  - hold: {RSC: 1.2}
  - signal: {S3: prosecuzione}
  - expect: {mode: predisposizione}
  - speed: 28
  - run-to: 2200
  - expect: {brakes: 0}
