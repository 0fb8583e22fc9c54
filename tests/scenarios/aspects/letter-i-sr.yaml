format: 1
name: An occupied track is entered with SR after code 75
rules: [IEAT 4.3, IEAT 26.5.4, DE 01/2024]
line: coded.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S3: occupied-track}
  - speed: 28
  - run-to: 2050
  - expect: {aspects: {S3: red-yellow-yellow+letter-i}, code: 75}
  - press: SR
  - wait-for: {icons: {sr: on}, within: 10}
  - run-to: 2200
  - expect: {brakes: 0}
