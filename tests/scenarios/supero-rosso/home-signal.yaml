format: 1
name: SR used up at a PI covers the AC that follows
rules: [IEAT 5.3.3, IEAT 26.5.3]
line: coded.line.yaml
start: {at: 2800}
steps:
  - speed: 28
  - run-to: 2950
  - press: SR
  - run-to: 3005
  - expect: {icons: {sr: on}, lamps: {SR: off}}
  - run-to: 3900
  - expect: {code: AC}
  - run-to: 4030
  - speed: 80
  - expect: {code: 270, brakes: 0}
