format: 1
name: A failed code channel stops the train, and RF then RIC exclude RSC for good
rules: [IEAT 18.3, IEAT 26.2, IEAT 26.10.2]
line: coded.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: rsc}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - press: RIC
  - expect: {mode: predisposizione, icons: {rsc-failed: on}, message: GUASTO A BORDO RSC, brake: released}
  - repair: {onboard: rsc}
  - hold: {RSC: 1.5}
  - expect: {code: off, icons: {rsc-failed: on}}
