format: 1
name: In Predisposizione a distant signal starts the approach to the first equipped signal
rules: [IEAT 12, IEAT 25.1]
line: approach.line.yaml
steps:
  - speed: 50
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1732, max: 1744}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1774, max: 1786}, cause: overspeed}
  - expect: {mode: predisposizione}
