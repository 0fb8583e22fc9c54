format: 1
name: Code 270** lets a fast train past clear signals at 200 km/h
rules: [IEAT 3.2, IEAT 25.4]
line: {length: 14000, speed: 200, coded: [{from: 0, to: 14000, codes: 9}],
  signals: [{id: S1, at: 100}, {id: S2, at: 1450}, {id: S3, at: 2800}, {id: S4, at: 4150}, {id: S5, at: 5500}]}
train: {max-speed: 200}
steps:
  - speed: 200
  - run-to: 6000
  - expect: {code: 270**, mode: scmt+rsc, brakes: 0, lamps: {red: off}}
