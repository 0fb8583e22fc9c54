format: 1
name: A needless SR stays lit past a clear signal and shows no icon
rules: [IEAT 26.5.4]
line: plain.line.yaml
steps:
  - signal: {S2: clear}
  - speed: 28
  - run-to: 950
  - press: SR
  - run-to: 1010
  - expect: {lamps: {SR: on}, icons: {sr: off}}
  - wait: 5
  - expect: {lamps: {SR: off}, icons: {sr: off}}
  - speed: 60
  - expect: {brakes: 0}
