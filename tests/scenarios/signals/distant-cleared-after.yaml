format: 1
name: A signal that clears after the train has met its distant signal is still approached as at stop
rules: [IEAT 9, IEAT 25.2]
line: distant.line.yaml
steps:
  - speed: 100
  - run-to: 1850
  - signal: {S2: clear}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 2293, max: 2305}, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 2376, max: 2388}, cause: overspeed}
