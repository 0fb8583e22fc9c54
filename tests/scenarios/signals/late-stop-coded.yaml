format: 1
name: Code 75 starts the curve to a block signal, whose fixed PI tells no aspect
rules: [IEAT 10.1, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: stop}
  - speed: 50
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 2532, max: 2544}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 2574, max: 2586}, cause: overspeed}
