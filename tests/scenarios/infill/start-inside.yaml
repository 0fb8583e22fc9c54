format: 1
name: INFILL is shown to a train that waits before its first signal, and ends there with no brake
rules: [IEAT 12, IEAT 21.7]
line:
  length: 6000
  speed: 140
  signals:
    - {id: S1, at: 700, kind: departure, state: stop, infill: 500}
start: {at: 680}
steps:
  - signal: {S1: clear}
  - wait-for: {icons: {infill-clear: on}, within: 4}
  - speed: 5
  - run-to: 730
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {mode: scmt, icons: {infill-clear: off}}
