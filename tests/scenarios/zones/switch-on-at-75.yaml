format: 1
name: Switching RSC on over code 75 asks for RIC
rules: [IEAT 5.2.1, IEAT 17.1]
line: station.line.yaml
steps:
  - hold: {RSC: 1.2}
  - signal: {S1: stop}
  - hold: {RSC: 1.2}
  - wait-for: {code: 75, lamps: {RIC: on}, within: 3}
  - wait-for: {cause: missed-ric, within: 3.3}
