format: 1
name: A short hold leaves RSC excluded
rules: [IEAT 18.2]
line: coded.line.yaml
steps:
  - hold: {RSC: 5.2}
  - hold: {RSC: 0.8}
  - expect: {icons: {rsc-excluded: on}, code: off}
