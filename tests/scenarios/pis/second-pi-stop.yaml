format: 1
name: The second PI of a signal at stop trips the train
rules: [IEAT 21.9]
line: second-pi.line.yaml
start: {at: 130}
steps:
  - second-pi: {S1: on}
  - signal: {S1: stop}
  - speed: 20
  - run-to: 195
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {icons: {train-trip: on}, within: 2}
