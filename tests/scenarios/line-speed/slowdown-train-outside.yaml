format: 1
name: A slowdown holds while the tail is in it
rules: [IEAT 21.6, IEAT 19.2]
line: slowdown.line.yaml
steps:
  - speed: 42
  - run-to: 3570
  - speed: 46
  - wait-for: {cause: overspeed, within: 1}
