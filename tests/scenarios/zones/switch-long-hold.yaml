format: 1
name: Holding RSC for 1 s switches it off, and on again through AC
rules: [IEAT 17.1, IEAT 17.2]
line: station.line.yaml
steps:
  - hold: {RSC: 1.2}
  - expect: {code: off, mode: predisposizione, lamps: {RSC: off}}
  - hold: {RSC: 1.2}
  - expect: {code: AC, mode: predisposizione+rsc, lamps: {RSC: on}}
  - wait-for: {code: 270, within: 3}
  - expect: {brakes: 0}
