format: 1
name: At 32 km/h a train may run right up to a signal at stop
rules: [IEAT 9, IEAT 28.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 32
  - run-to: 1995
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {icons: {release-10: off}}
