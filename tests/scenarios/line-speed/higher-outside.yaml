format: 1
name: A higher line speed does not hold before the tail has passed
rules: [IEAT 9, IEAT 19.2]
train: {length: 400}
line: steps.line.yaml
steps:
  - speed: 62
  - run-to: 2865
  - speed: 66
  - wait-for: {cause: overspeed, within: 1}
