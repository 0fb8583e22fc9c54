format: 1
name: RSC left off in a coded zone stops the train, and RIC switches it on
rules: [IEAT 21.4.2]
line: zone.line.yaml
steps:
  - speed: 80
  - wait-for: {lamps: {RSC: flashing}}
  - wait: 5.8
  - expect: {brake: released, sound: intermittent}
  - wait-for: {cause: wrong-rsc-state, within: 0.4}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {message: Mancata inserzione RSC, lamps: {RIC: on}}
  - press: RIC
  - wait-for: {code: 270, mode: scmt+rsc, within: 3}
  - speed: 60
  - expect: {brakes: 1, lamps: {RSC: on}}
