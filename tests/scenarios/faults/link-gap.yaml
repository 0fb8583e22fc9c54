format: 1
name: A link silent for 0.3 s does not brake
rules: [IEAT 26.10]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {link: cut}
  - wait: 0.3
  - repair: {link: cut}
  - wait: 3
  - expect: {mode: scmt, brakes: 0}
