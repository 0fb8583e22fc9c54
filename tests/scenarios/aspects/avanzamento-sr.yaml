format: 1
name: A signal at stop with avanzamento is passed with SR
rules: [IEAT 26.5.1, IEAT 26.5.4]
line: plain.line.yaml
steps:
  - signal: {S3: avanzamento}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red+avanzamento}}
  - press: SR
  - wait-for: {icons: {sr: on}, within: 10}
  - run-to: 2200
  - expect: {brakes: 0}
