format: 1
name: Nine codes announce a route at 100 km/h with 180* and 120*
rules: [IEAT 2.3, IEAT 3.1, IEAT 4.1]
line: nine-codes.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S6: diverge-100}
  - speed: 100
  - run-to: 4250
  - expect: {code: 180*}
  - run-to: 5600
  - expect: {code: 120*}
  - run-to: 6700
  - press: PRE
  - run-to: 6950
  - expect: {code: AC}
  - run-to: 8300
  - expect: {code: 270**}
  - expect: {brakes: 0}
