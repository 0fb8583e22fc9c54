format: 1
name: Rank B is held to its own line speed
rules: [IEAT 9]
train: {rank: B}
line: ranks.line.yaml
steps:
  - speed: 92
  - run-to: 800
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 94
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 96
  - wait-for: {cause: overspeed, within: 1}
