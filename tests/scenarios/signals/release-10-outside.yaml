format: 1
name: Above a release speed of 10 km/h the train is braked to a standstill
rules: [IEAT 9, IEAT 10.2.2, IEAT 25.2, IEAT 28.2]
line: release-10.line.yaml
steps:
  - speed: 30
  - run-to: 1750
  - speed: 10
  - run-to: 1960
  - speed: 14
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 16
  - wait-for: {cause: release-overspeed, within: 1}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
