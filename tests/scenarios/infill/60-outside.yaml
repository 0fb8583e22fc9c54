format: 1
name: INFILL 60 starts a curve to that speed at the signal
rules: [IEAT 10.2.2, IEAT 21.7]
line: home.line.yaml
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S2: diverge-60}
  - wait-for: {icons: {infill-60: on}, within: 4}
  - speed: 75
  - wait-for: {brake: applied}
  - expect: {position: {min: 1719, max: 1731}}
