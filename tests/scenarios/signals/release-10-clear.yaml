format: 1
name: A clear signal shows no release icon
rules: [IEAT 10.2.2]
line: release-10.line.yaml
steps:
  - signal: {S2: clear}
  - speed: 100
  - run-to: 1900
  - expect: {brakes: 0, lamps: {red: off}}
  - expect: {icons: {release-10: off}}
