format: 1
name: The signal of a crossing with barriers is approached like a main signal
rules: [IEAT 9]
line: crossing.line.yaml
steps:
  - signal: {PL: stop}
  - speed: 100
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1293, max: 1305}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1376, max: 1388}, cause: overspeed}
