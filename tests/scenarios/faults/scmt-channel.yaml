format: 1
name: A failed balise channel stops the train, and RF then RIC exclude SCMT
rules: [IEAT 16.3, IEAT 26.2, IEAT 26.10.1]
line: coded.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {onboard: scmt}
  - wait-for: {brake: applied, lamps: {RF: flashing}, sound: continuous, within: 0.3}
  - press: RF
  - expect: {brake: applied}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RIC
  - expect: {icons: {scmt-failed: off}, lamps: {RF: on}}
  - press: RF
  - expect: {brake: released, lamps: {RF: off, RIC: on}}
  - press: RIC
  - expect: {mode: predisposizione+rsc, icons: {scmt-failed: on}, message: GUASTO A BORDO SCMT, traction: allowed}
