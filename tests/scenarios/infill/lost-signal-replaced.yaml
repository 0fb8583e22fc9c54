format: 1
name: A signal that goes back to stop takes its INFILL away, which brakes the train
rules: [IEAT 21.7]
line: home.line.yaml
steps:
  - signal: {S2: clear}
  - speed: 60
  - run-to: 1550
  - expect: {icons: {infill-clear: on}}
  - signal: {S2: stop}
  - wait-for: {cause: lost-infill, within: 3}
