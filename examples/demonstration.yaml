format: 1
name: A driver who keeps the rules stops at a red signal and never hears from the unit
rules: [IEAT 25.2]
line: valle.line.yaml
steps:
  - signal: {H2: stop, P2: diverge-60}
  - drive-to: 2000
  - expect: {speed: {min: 110, max: 120}}
  - drive-to: 6500
  - expect: {position: {min: 3970, max: 3995}, speed: {max: 0}}
  - signal: {H2: clear}
  - drive-to: 5400
  - expect: {speed: {min: 50, max: 60}, brakes: 0}
