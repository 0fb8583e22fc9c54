format: 1
name: A short hold leaves SCMT excluded, and RSC on
rules: [IEAT 16.2, IEAT 26.6]
line: coded.line.yaml
steps:
  - hold: {SCMT: 8}
  - hold: {SCMT: 2.8}
  - expect: {icons: {scmt-excluded: on}, mode: predisposizione+rsc}
