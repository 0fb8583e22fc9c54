format: 1
name: An attended vehicle ignores signals and has no ceiling
rules: [IEAT 19.3, IEAT 12.1]
equipment: {model: scmt, vmc: true}
train: {position: attended, max-speed: 60, drivers: 1}
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100, kind: departure, state: stop}]}
steps:
  - speed: 110
  - run-to: 1000
  - expect: {mode: composizione, brakes: 0, lamps: {red: off}}
