format: 1
name: RIC held down past the 3 s does not count
rules: [IEAT 2.5, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - hold: {RIC: 3.3}
  - expect: {cause: missed-ric}
