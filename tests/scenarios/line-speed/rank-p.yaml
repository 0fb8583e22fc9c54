format: 1
name: Rank P is held to its own line speed
rules: [IEAT 9]
train: {rank: P}
line: ranks.line.yaml
steps:
  - speed: 112
  - run-to: 800
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 114
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 116
  - wait-for: {cause: overspeed, within: 1}
