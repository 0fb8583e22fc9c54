format: 1
name: SR used up at a PI covers the AC after any code
rules: [IEAT 26.5.3]
line: coded.line.yaml
start: {at: 2800}
steps:
  - hold: {RSC: 1.2}
  - signal: {HOME: diverge-30}
  - hold: {RSC: 1.2}
  - fault: {false-stop: HOME}
  - speed: 28
  - run-to: 2950
  - press: SR
  - expect: {code: 120}
  - run-to: 3100
  - expect: {code: AC, brakes: 0}
