format: 1
name: The release speed is 10 km/h again once SR has gone out
rules: [IEAT 26.5.3]
line: {length: 3000, speed: 100, signals: [{id: S1, at: 100}, {id: S2, at: 1000, state: stop, release: 10}]}
steps:
  - speed: 28
  - run-to: 500
  - speed: 9
  - run-to: 930
  - press: SR
  - wait: 12
  - expect: {icons: {release-10: on}}
  - speed: 28
  - wait-for: {cause: release-overspeed, position: {max: 1000}, within: 5}
