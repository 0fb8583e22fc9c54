format: 1
name: A signal at stop with a flashing avvio is passed with SR
rules: [IEAT 26.5.2, IEAT 26.5.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: avvio-flashing}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+avvio-flashing}}
  - press: SR
  - wait-for: {icons: {sr: on}, within: 10}
  - run-to: 2200
  - expect: {brakes: 0}
