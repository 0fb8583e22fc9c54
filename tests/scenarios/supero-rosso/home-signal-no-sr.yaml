format: 1
name: A home signal on a coded line trips at its PI, before the AC shows
rules: [IEAT 5.3.3, IEAT 9]
line: coded.line.yaml
start: {at: 2800}
steps:
  - speed: 28
  - wait-for: {brake: applied}
  - expect: {cause: trip-at-signal, code: 75}
