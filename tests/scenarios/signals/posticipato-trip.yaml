format: 1
name: A PI posticipato trips the train at its own place
rules: [IEAT 10.1]
line: posticipato.line.yaml
steps:
  - speed: 30
  - run-to: 2095
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {brake: applied}
  - expect: {icons: {train-trip: on}, position: {max: 2105}}
