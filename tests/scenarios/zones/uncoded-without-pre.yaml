format: 1
name: A stretch without code brakes a train that did not press PRE
rules: [IEAT 4.2, IEAT 5.3.5]
line: station.line.yaml
assist: [pedal, ric]
steps:
  - speed: 110
  - wait-for: {cause: unannounced-ac}
  - expect: {position: {min: 2825, max: 2865}}
