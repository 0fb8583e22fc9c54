format: 1
name: Passing the limite fermata board of a signal at stop trips the train
rules: [IEAT 10.1, IEAT 25.2]
line: limite-fermata.line.yaml
steps:
  - speed: 30
  - run-to: 1895
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {brake: applied}
  - expect: {icons: {train-trip: on}, position: {max: 1905}}
