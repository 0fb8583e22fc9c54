format: 1
name: A train braked on the curve, further from the red signal, may release on the move
rules: [IEAT 9, IEAT 26.1]
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100, kind: departure}, {id: S2, at: 1500, state: stop}]}
steps:
  - speed: 60
  - wait-for: {brake: applied}
  - expect: {cause: overspeed, position: {max: 1300}}
  - wait-for: {lamps: {RF: on}, speed: {min: 20}, within: 10}
