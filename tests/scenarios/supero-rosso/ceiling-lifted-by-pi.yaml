format: 1
name: The PI of the next main signal ends the 30 km/h
rules: [IEAT 5.3.1, IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 28
  - run-to: 950
  - press: SR
  - run-to: 2010
  - speed: 80
  - expect: {brakes: 0}
