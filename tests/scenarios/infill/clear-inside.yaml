format: 1
name: INFILL frees the train as soon as the signal clears
rules: [IEAT 9, IEAT 10.1, IEAT 10.2.2, IEAT 21.7]
line: home.line.yaml
steps:
  - speed: 30
  - run-to: 1450
  - expect: {icons: {infill-clear: off, infill-60: off, infill-30: off}}
  - signal: {S2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - speed: 100
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {icons: {infill-clear: off}}
