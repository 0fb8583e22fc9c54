format: 1
name: A train that runs through a red signal is braked until it stands
rules: [IEAT 9, IEAT 10.2.2]
line: plain.line.yaml
steps:
  - speed: 28
  - run-to: 999
  - expect: {brakes: 0}
  - wait-for: {cause: trip-at-signal, within: 0.6}
  - press: RF
  - expect: {icons: {train-trip: on}, traction: cut, sound: continuous, lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released, icons: {train-trip: off}}
