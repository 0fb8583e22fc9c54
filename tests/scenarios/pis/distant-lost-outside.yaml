format: 1
name: A lost distant PI counts as a warning of stop
rules: [IEAT 26.9]
line: plain.line.yaml
steps:
  - fault: {lose-pi: D3}
  - speed: 100
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 3293, max: 3305}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 3376, max: 3388}, cause: overspeed}
