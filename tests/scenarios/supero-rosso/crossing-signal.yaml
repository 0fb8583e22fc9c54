format: 1
name: SR passes a crossing's signal at stop
rules: [IEAT 26.5.1, IEAT 26.5.4]
line: crossing.line.yaml
steps:
  - signal: {S2: clear, PL: stop}
  - speed: 28
  - run-to: 1450
  - press: SR
  - run-to: 1510
  - expect: {icons: {sr: on}, brakes: 0}
