format: 1
name: RSC switched on and off after the last signal before each boundary is accepted
rules: [IEAT 4.2, IEAT 17.1, IEAT 17.2, IEAT 21.4.2]
line: zone.line.yaml
assist: [pedal, ric]
steps:
  - speed: 80
  - run-to: 1460
  - hold: {RSC: 1.2}
  - run-to: 1990
  - expect: {code: AC, mode: scmt+rsc, lamps: {RSC: on}}
  - run-to: 2100
  - expect: {code: 270}
  - run-to: 4300
  - expect: {code: 180}
  - hold: {RSC: 1.2}
  - run-to: 4900
  - expect: {lamps: {RSC: off}}
  - run-to: 6100
  - expect: {mode: scmt, brakes: 0}
