format: 1
name: A signal at stop within a stretch without code trips by its PI
rules: [IEAT 9, IEAT 10.2.2]
line: station.line.yaml
assist: [pedal, ric]
steps:
  - speed: 60
  - run-to: 2700
  - press: PRE
  - run-to: 2900
  - signal: {S4: stop}
  - speed: 28
  - wait-for: {cause: trip-at-signal}
  - expect: {position: {min: 4150, max: 4155}}
