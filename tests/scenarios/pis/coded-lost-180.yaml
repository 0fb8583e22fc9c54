format: 1
name: With code 180 a lost PI brakes
rules: [IEAT 26.8, IEAT 26.8.1]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - fault: {lose-pi: S3}
  - signal: {S5: stop}
  - speed: 40
  - wait-for: {cause: lost-pi}
  - expect: {code: 180}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - press: RIC
  - expect: {mode: predisposizione+rsc}
