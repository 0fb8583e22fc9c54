format: 1
name: RSC held at standstill goes off, comes back, and at 5 s is excluded
rules: [IEAT 18.1, IEAT 26.7]
line: coded.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - speed: 0
  - wait: 0.5
  - push: RSC
  - wait: 0.8
  - expect: {mode: scmt+rsc}
  - wait: 0.4
  - expect: {code: off}
  - wait: 1.6
  - expect: {code: off}
  - wait: 0.4
  - expect: {mode: scmt+rsc}
  - wait: 1.6
  - expect: {icons: {rsc-excluded: off}}
  - wait: 0.4
  - release: RSC
  - expect:
      mode: predisposizione
      code: off
      icons: {rsc-excluded: on}
      message: GUASTO A TERRA RSC
      lamps: {RSC: off}
  - speed: 50
  - run-to: 1600
  - expect: {mode: predisposizione, brakes: 0}
