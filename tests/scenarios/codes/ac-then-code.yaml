format: 1
name: RF works on the move once a code is back and the speed is within it
rules: [IEAT 5.3.5, IEAT 26.12]
line: bare.line.yaml
steps:
  - speed: 150
  - code: AC
  - wait-for: {code: AC, within: 3}
  - code: 180
  - wait-for: {code: 180, within: 3}
  - wait-for: {speed: {max: 117}}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {min: 113, max: 116}}
  - press: RF
  - expect: {brake: released}
