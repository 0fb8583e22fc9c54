format: 1
name: Under 50 % braked mass the blue lamp flashes
rules: [IEAT 9, IEAT 10.2.1]
train: {braked-mass: 45}
line: {length: 20000, speed: 200, scmt: false}
steps:
  - expect: {lamps: {blue: flashing}}
