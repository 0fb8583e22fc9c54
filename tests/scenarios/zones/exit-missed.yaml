format: 1
name: RSC left on beyond a coded zone stops the train, and RIC switches it off
rules: [IEAT 21.4.2]
line: zone.line.yaml
start: {at: 2500}
assist: [pedal, ric]
steps:
  - speed: 80
  - wait-for: {brake: applied}
  - expect: {cause: wrong-rsc-state, position: {min: 5125, max: 5145}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {message: Mancata disinserzione RSC}
  - press: RIC
  - expect: {code: off, mode: scmt, lamps: {RSC: off}}
