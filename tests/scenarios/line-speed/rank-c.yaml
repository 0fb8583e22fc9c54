format: 1
name: Rank C is held to its own line speed
rules: [IEAT 9]
train: {rank: C}
line: ranks.line.yaml
steps:
  - speed: 97
  - run-to: 800
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 99
  - wait: 0.5
  - expect: {lamps: {red: on}, brakes: 0}
  - speed: 101
  - wait-for: {cause: overspeed, within: 1}
