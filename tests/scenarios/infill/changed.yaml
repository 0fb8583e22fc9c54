format: 1
name: INFILL that changes from one icon to another is not lost
rules: [IEAT 21.7]
line: home.line.yaml
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S2: diverge-30}
  - wait-for: {icons: {infill-30: on}, within: 4}
  - signal: {S2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - speed: 80
  - run-to: 2200
  - expect: {brakes: 0, lamps: {red: off}}
