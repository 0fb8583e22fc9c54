format: 1
name: Code 75 turning to AC at a block signal trips the train
rules: [IEAT 4.4, IEAT 10.2.2, IEAT 5.3.1]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - speed: 28
  - wait-for: {brake: applied}
  - expect: {cause: trip-by-code, code: AC, icons: {train-trip: on}, position: {min: 1004, max: 1018}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released}
