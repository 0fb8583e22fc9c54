format: 1
name: A new press of SR restarts its 12 s
rules: [IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 18
  - run-to: 890
  - press: SR
  - run-to: 943
  - press: SR
  - run-to: 1010
  - expect: {icons: {sr: on}, brakes: 0}
