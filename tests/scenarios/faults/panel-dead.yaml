format: 1
name: A panel that stops answering brakes the train as a total failure
rules: [IEAT 26.10.4]
line: {length: 2000, speed: 100}
steps:
  - speed: 25
  - fault: {panel: dead}
  - wait-for: {brake: applied, mode: failed, within: 0.3}
