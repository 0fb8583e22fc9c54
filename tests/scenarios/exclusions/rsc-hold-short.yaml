format: 1
name: RSC held for under 5 s ends as it began
rules: [IEAT 18.1]
line: coded.line.yaml
steps:
  - hold: {RSC: 4.8}
  - expect: {mode: predisposizione+rsc, icons: {rsc-excluded: off}}
