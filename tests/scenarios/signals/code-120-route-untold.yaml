format: 1
name: Code 120 means 30 km/h at the signal when no PI has told the route
rules: [IEAT 10.1, IEAT 25.4]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S5: stop}
  - speed: 55
  - run-to: 4500
  - signal: {S5: diverge-60}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 5217, max: 5229}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 5263, max: 5275}, cause: overspeed}
