format: 1
name: After two PIs lost under code 270 the curve still aims at the right signal
rules: [IEAT 26.9, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - fault: {lose-pi: S2}
  - fault: {lose-pi: S3}
  - signal: {S6: stop}
  - speed: 50
  - run-to: 6000
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 6582, max: 6594}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 6624, max: 6636}, cause: overspeed}
