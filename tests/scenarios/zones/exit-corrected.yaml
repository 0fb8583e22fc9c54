format: 1
name: The loss of code at the end of a zone is not judged while RSC flashes
rules: [IEAT 4.2, IEAT 17.2, IEAT 21.4.2]
line: zone.line.yaml
start: {at: 2500}
assist: [pedal, ric]
steps:
  - speed: 80
  - wait-for: {lamps: {RSC: flashing}}
  - expect: {position: {min: 4995, max: 5010}}
  - wait: 4.7
  - expect: {code: AC}
  - hold: {RSC: 1.2}
  - wait: 5
  - expect: {mode: scmt, brakes: 0, sound: none}
