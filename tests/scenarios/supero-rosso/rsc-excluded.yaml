format: 1
name: With RSC excluded a block signal does not trip, but a home signal does
rules: [IEAT 26.5.4]
line: coded.line.yaml
steps:
  - hold: {RSC: 5.3}
  - speed: 28
  - run-to: 2990
  - expect: {brakes: 0}
  - wait-for: {cause: trip-at-signal, within: 2}
