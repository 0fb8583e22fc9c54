format: 1
name: A train that starts in a stretch without code picks the code up beyond it
rules: [IEAT 17.1, IEAT 21.4.2]
line: station.line.yaml
start: {at: 3500}
steps:
  - expect: {code: AC, lamps: {RSC: on}}
  - speed: 80
  - run-to: 4300
  - expect: {code: 270, mode: scmt+rsc, brakes: 0}
