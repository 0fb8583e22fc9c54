format: 1
name: The state of RSC is checked only once SCMT is active
rules: [IEAT 21.4.2, IEAT 25.3]
line: zone.line.yaml
start: {at: 2500}
steps:
  - hold: {RSC: 1.2}
  - speed: 40
  - run-to: 2790
  - expect: {mode: predisposizione, lamps: {RSC: off}}
  - wait-for: {mode: scmt, lamps: {RSC: flashing}, within: 2}
