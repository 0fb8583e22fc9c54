format: 1
name: A slowdown for the locomotive ends when the locomotive has left it
rules: [IEAT 21.6, IEAT 19.2]
train: {slowdown: locomotive}
line: slowdown.line.yaml
steps:
  - speed: 42
  - run-to: 3420
  - expect: {brakes: 0, lamps: {red: off}}
  - speed: 80
  - run-to: 3700
  - expect: {brakes: 0, lamps: {red: off}}
