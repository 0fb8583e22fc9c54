format: 1
name: A better code sounds and needs no RIC
rules: [IEAT 2.4, IEAT 2.5]
line: bare.line.yaml
steps:
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - wait: 3
  - code: 270
  - wait-for: {code: 270, within: 3}
  - expect: {sound: short, lamps: {RIC: off}}
  - wait: 5
  - expect: {brakes: 0, sound: none}
