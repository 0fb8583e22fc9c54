format: 1
name: On the move the VMC button does nothing
rules: [IEAT 21.10]
equipment: {model: scmt, vmc: true}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 5
  - press: VMC
  - speed: 34
  - wait: 0.5
  - expect: {message: VMC 30, lamps: {red: on}}
