format: 1
name: The release icon shows from 300 m, and 12 km/h is allowed up to the signal
rules: [IEAT 9, IEAT 10.2.2, IEAT 25.2, IEAT 28.2]
line: release-10.line.yaml
steps:
  - speed: 30
  - run-to: 1695
  - expect: {icons: {release-10: off}}
  - run-to: 1705
  - expect: {icons: {release-10: on}}
  - speed: 12
  - run-to: 1995
  - expect: {brakes: 0, lamps: {red: off}}
