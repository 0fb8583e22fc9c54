format: 1
name: A PI passed within 12 s of SR puts the lamp out and shows the icon for 5 s
rules: [IEAT 10.2.2, IEAT 26.5.3]
line: plain.line.yaml
steps:
  - speed: 18
  - run-to: 943
  - press: SR
  - run-to: 999
  - expect: {lamps: {SR: on}, icons: {sr: off}}
  - wait-for: {icons: {sr: on}, lamps: {SR: off}, within: 0.7}
  - wait: 4.8
  - expect: {icons: {sr: on}}
  - wait: 0.4
  - expect: {icons: {sr: off}, brakes: 0}
