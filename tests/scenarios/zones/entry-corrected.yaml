format: 1
name: RSC switched on within 6 s of its flashing avoids the brake
rules: [IEAT 17.1, IEAT 21.4.2]
line: zone.line.yaml
steps:
  - speed: 80
  - run-to: 1990
  - expect: {lamps: {RSC: off}}
  - wait-for: {lamps: {RSC: flashing}, within: 1}
  - wait: 4.7
  - hold: {RSC: 1.2}
  - wait: 5
  - expect: {code: 270, brakes: 0, sound: none, lamps: {RSC: on}}
