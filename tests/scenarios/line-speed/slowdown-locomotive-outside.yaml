format: 1
name: A slowdown for the locomotive holds while the locomotive is in it
rules: [IEAT 21.6, IEAT 19.2]
train: {slowdown: locomotive}
line: slowdown.line.yaml
steps:
  - speed: 42
  - run-to: 3385
  - speed: 46
  - wait-for: {cause: overspeed, within: 1}
