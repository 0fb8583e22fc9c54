format: 1
name: A train that runs up to a red signal a little above the release speed must stand before RF
rules: [IEAT 9, IEAT 28.2]
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100, kind: departure}, {id: S2, at: 1500, state: stop}]}
steps:
  - speed: 40
  - wait-for: {brake: applied}
  - expect: {cause: release-overspeed, position: {min: 1300}}
  - wait-for: {speed: {max: 10}}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}, speed: {max: 0}, within: 4}
