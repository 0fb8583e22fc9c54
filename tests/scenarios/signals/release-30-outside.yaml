format: 1
name: Above the release speed the train is alerted, then braked to a standstill
rules: [IEAT 9, IEAT 28.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 30
  - run-to: 1880
  - speed: 34
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 36
  - wait-for: {cause: release-overspeed, within: 1}
  - wait-for: {speed: {max: 15}}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
