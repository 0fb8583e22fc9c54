format: 1
name: INFILL 60 allows that speed at the signal
rules: [IEAT 10.2.2, IEAT 21.7]
line: home.line.yaml
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S2: diverge-60}
  - wait-for: {icons: {infill-60: on}, within: 4}
  - speed: 62
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
