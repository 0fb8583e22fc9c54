format: 1
name: With 50 % braked mass the blue lamp is steady
rules: [IEAT 9, IEAT 10.2.1]
train: {braked-mass: 50}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - expect: {lamps: {blue: on}}
