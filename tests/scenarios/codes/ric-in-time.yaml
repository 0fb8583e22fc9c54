format: 1
name: RIC pressed and released within 3 s acknowledges a restrictive code
rules: [IEAT 2.4, IEAT 2.5, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - speed: 80
  - code: 180
  - wait-for: {code: 180, within: 3}
  - expect: {sound: short, lamps: {RIC: on, PRE: off}}
  - wait: 2.4
  - press: RIC
  - expect: {lamps: {RIC: off}}
  - wait: 5
  - expect: {brakes: 0, sound: none}
