format: 1
name: Above the release speed of a buffer stop the train is braked
rules: [IEAT 9]
line: buffer.line.yaml
steps:
  - speed: 30
  - run-to: 850
  - speed: 5
  - run-to: 975
  - speed: 11
  - wait-for: {cause: release-overspeed, within: 1}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
