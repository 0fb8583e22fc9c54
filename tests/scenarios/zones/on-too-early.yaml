format: 1
name: RSC flashes if it is switched on before the last signal ahead of the zone
rules: [IEAT 21.4.2]
line: zone.line.yaml
steps:
  - speed: 80
  - run-to: 1000
  - hold: {RSC: 1.2}
  - expect: {lamps: {RSC: flashing}}
  - wait-for: {cause: wrong-rsc-state, within: 6}
