format: 1
name: RSC flashes if it is switched off before the last signal of the zone
rules: [IEAT 21.4.2]
line: zone.line.yaml
start: {at: 2500}
assist: [pedal, ric]
steps:
  - speed: 80
  - run-to: 3500
  - hold: {RSC: 1.2}
  - expect: {lamps: {RSC: flashing}}
  - wait-for: {cause: wrong-rsc-state, within: 6}
