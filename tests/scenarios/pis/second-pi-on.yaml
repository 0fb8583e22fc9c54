format: 1
name: The second PI activates SCMT for a train that starts beyond the signal
rules: [IEAT 21.9, IEAT 10.1]
line: second-pi.line.yaml
start: {at: 130}
steps:
  - second-pi: {S1: on}
  - speed: 30
  - run-to: 210
  - expect: {mode: scmt, brakes: 0}
