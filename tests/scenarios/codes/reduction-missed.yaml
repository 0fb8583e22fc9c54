format: 1
name: The limit falls from 180 to 115 km/h over 1350 m, and a train that holds 150 is braked
rules: [IEAT 2.7, IEAT 3.2, IEAT 3.4]
line: bare.line.yaml
assist: [pedal, ric]
steps:
  - speed: 150
  - run-to: 1000
  - code: 180
  - wait-for: {code: 180, within: 3}
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1780, max: 1890}, sound: intermittent, traction: cut, brake: released}
  - wait-for: {cause: overspeed}
  - expect: {position: {min: 1820, max: 1930}}
