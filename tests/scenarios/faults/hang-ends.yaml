format: 1
name: A cab that resumes after a hang keeps the brake on
rules: [IEAT 26.10]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {cab: hang}
  - wait: 1
  - repair: {cab: hang}
  - wait: 2
  - expect: {brake: applied, brakes: 1}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - press: RIC
  - expect: {mode: predisposizione, brake: released}
