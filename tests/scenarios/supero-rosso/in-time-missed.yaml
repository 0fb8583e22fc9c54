format: 1
name: SR goes out after 12 s, and the signal then trips
rules: [IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 18
  - run-to: 938
  - press: SR
  - wait: 11.3
  - expect: {lamps: {SR: on}}
  - wait: 0.4
  - expect: {lamps: {SR: off}, icons: {sr: off}}
  - wait-for: {cause: trip-at-signal, within: 1}
