format: 1
name: A brake relay that drops by itself is a total failure
rules: [IEAT 26.10.4]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - fault: {relay: open}
  - wait-for: {mode: failed, brake: applied, within: 1}
  - repair: {relay: open}
  - press: RF
  - expect: {brake: applied}
