format: 1
name: The second PI of a signal at stop is passed with SR
rules: [IEAT 21.9]
line: second-pi.line.yaml
start: {at: 130}
steps:
  - second-pi: {S1: on}
  - signal: {S1: stop}
  - speed: 20
  - run-to: 170
  - press: SR
  - run-to: 210
  - expect: {icons: {sr: on}, mode: scmt, brakes: 0}
