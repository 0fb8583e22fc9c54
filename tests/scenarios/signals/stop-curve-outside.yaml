format: 1
name: A train that runs on towards a signal at stop is alerted, then braked short of it
rules: [IEAT 9, IEAT 28.2]
line: home.line.yaml
steps:
  - signal: {S2: stop}
  - speed: 100
  - wait-for: {lamps: {red: on}}
  - expect: {position: {min: 1293, max: 1305}, sound: intermittent, traction: cut, electric-brake: on, brakes: 0}
  - wait-for: {brake: applied}
  - expect: {position: {min: 1376, max: 1388}, sound: continuous, lamps: {red: flashing, RF: flashing}}
  - wait-for: {speed: {max: 0}}
  - expect: {position: {max: 1940}, icons: {train-trip: off}}
