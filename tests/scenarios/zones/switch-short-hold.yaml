format: 1
name: A shorter hold of RSC does nothing
rules: [IEAT 17.1, IEAT 17.2]
line: station.line.yaml
steps:
  - hold: {RSC: 0.85}
  - expect: {code: 270, lamps: {RSC: on}}
  - hold: {RSC: 1.2}
  - hold: {RSC: 0.85}
  - expect: {code: off, lamps: {RSC: off}}
