format: 1
name: A missed RIC brakes the train to a standstill
rules: [IEAT 2.5, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - speed: 80
  - code: 180
  - wait-for: {code: 180, within: 3}
  - wait: 2.85
  - expect: {brake: released}
  - wait-for: {brake: applied, within: 0.4}
  - press: RIC
  - press: RF
  - expect: {cause: missed-ric, sound: continuous, traction: cut, lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released, sound: none, lamps: {RF: off, RIC: off}}
