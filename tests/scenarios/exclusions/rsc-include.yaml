format: 1
name: Held for 1 s, an excluded RSC is included and on
rules: [IEAT 18.2, IEAT 26.7]
line: coded.line.yaml
steps:
  - hold: {RSC: 5.2}
  - speed: 40
  - run-to: 150
  - hold: {RSC: 1.1}
  - expect: {mode: predisposizione+rsc, icons: {rsc-excluded: off}, no-message: GUASTO, lamps: {RSC: on}}
  - wait-for: {code: 270**, within: 4}
  - run-to: 1520
  - expect: {mode: scmt+rsc, brakes: 0}
