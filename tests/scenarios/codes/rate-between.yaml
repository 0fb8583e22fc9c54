format: 1
name: A rate between two codes is AC
rules: [IEAT 2.2, IEAT 4.4]
line: bare.line.yaml
steps:
  - code: {rate: 220, duty: 50}
  - wait-for: {code: AC, within: 3}
  - wait: 20
  - expect: {code: AC, cause: unannounced-ac}
