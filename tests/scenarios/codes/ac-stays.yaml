format: 1
name: An unannounced AC stops the train and leaves it 30 km/h
rules: [IEAT 4.4, IEAT 5.3.5, IEAT 26.12]
line: bare.line.yaml
steps:
  - speed: 100
  - code: AC
  - wait: 0.85
  - expect: {code: 270}
  - wait-for: {code: AC, brake: applied, within: 1.15}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - speed: 32
  - wait: 2
  - expect: {brakes: 1, lamps: {red: off}}
  - speed: 36
  - wait-for: {cause: overspeed, within: 1}
