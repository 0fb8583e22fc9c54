format: 1
name: A better code ends the reduction that a worse one began
rules: [IEAT 2.7, IEAT 3.4]
line: bare.line.yaml
steps:
  - speed: 150
  - run-to: 1000
  - code: 180
  - wait-for: {code: 180, within: 3}
  - press: RIC
  - code: 75
  - wait-for: {code: 75, within: 3}
  - press: RIC
  - code: 180
  - wait-for: {code: 180, within: 3}
  - run-to: 1720
  - expect: {lamps: {red: off}, brakes: 0}
  - wait-for: {cause: overspeed, position: {max: 1930}, within: 6}
