format: 1
name: A PI that is repaired in time is read as usual
rules: [IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-pi: S2}
  - speed: 60
  - run-to: 1590
  - repair: {lose-pi: S2}
  - speed: 60
  - run-to: 1800
  - expect: {brakes: 0, lamps: {red: off}}
