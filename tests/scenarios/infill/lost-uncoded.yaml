format: 1
name: INFILL that stops short of the signal brakes to a standstill, and the signal counts as at stop
rules: [IEAT 21.7]
line: home.line.yaml
steps:
  - speed: 30
  - run-to: 1450
  - signal: {S2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - fault: {lose-infill: S2}
  - wait-for: {cause: lost-infill, icons: {infill-clear: off}, within: 3}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - speed: 30
  - run-to: 1950
  - expect: {brakes: 1}
  - speed: 36
  - wait-for: {cause: release-overspeed, within: 1}
