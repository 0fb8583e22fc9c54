format: 1
name: A train that slows ahead of the curve reaches a signal at stop undisturbed
rules: [IEAT 9, IEAT 25.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 100
  - run-to: 1285
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 0
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 25
  - run-to: 1990
  - expect: {brakes: 0, lamps: {red: off}}
