format: 1
name: Keying 4 % off the rate is still the code
rules: [IEAT 2.2]
line: bare.line.yaml
assist: [pedal, ric]
steps:
  - code: {rate: 187, duty: 36}
  - wait-for: {code: 180, within: 3}
  - wait: 20
  - expect: {code: 180, brakes: 0}
