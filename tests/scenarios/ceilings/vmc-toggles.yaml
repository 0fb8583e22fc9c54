format: 1
name: A second press of VMC goes back to 30 km/h
rules: [IEAT 21.10]
equipment: {model: scmt, vmc: true}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: VMC
  - expect: {message: VMC 50}
  - press: VMC
  - speed: 34
  - wait: 0.5
  - expect: {message: VMC 30, lamps: {red: on}}
