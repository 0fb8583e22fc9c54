format: 1
name: Rank A is held to its own line speed
rules: [IEAT 9]
train: {rank: A}
line: ranks.line.yaml
steps:
  - speed: 82
  - run-to: 800
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 84
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 86
  - wait-for: {cause: overspeed, within: 1}
