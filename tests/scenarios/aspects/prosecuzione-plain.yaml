format: 1
name: Without codes a steady prosecuzione needs neither SR nor RSC
rules: [IEAT 25.2, IEAT 26.5.4, DE 01/2024]
line: yard-plain.line.yaml
steps:
  - signal: {S3: prosecuzione}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+prosecuzione}}
  - run-to: 2200
  - expect: {brakes: 0}
