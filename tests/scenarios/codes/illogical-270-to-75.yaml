format: 1
name: Code 75 straight after 270 brakes the train to a standstill
rules: [IEAT 4.4, IEAT 5.2.1]
line: bare.line.yaml
steps:
  - speed: 45
  - code: 75
  - wait-for: {code: 75, within: 3}
  - expect: {cause: illogical-code, sound: continuous, lamps: {RF: flashing}, icons: {train-trip: off}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released}
