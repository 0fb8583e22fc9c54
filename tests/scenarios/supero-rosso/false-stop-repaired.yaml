format: 1
name: Once repaired, the PI lets the train by
rules: [IEAT 26.8.2]
line: plain.line.yaml
steps:
  - signal: {S2: clear}
  - fault: {false-stop: S2}
  - repair: {false-stop: S2}
  - speed: 60
  - run-to: 1100
  - expect: {brakes: 0}
