format: 1
name: A signal at stop trips in Predisposizione too
rules: [IEAT 9, IEAT 10.2.2]
line: plain.line.yaml
start: {at: 900}
steps:
  - speed: 28
  - run-to: 995
  - expect: {mode: predisposizione}
  - wait-for: {cause: trip-at-signal, within: 2}
