format: 1
name: A PI that wrongly says stop trips the train, and RF alone lets it go on
rules: [IEAT 26.8.2, IEAT 10.2.2]
line: plain.line.yaml
steps:
  - fault: {false-stop: S2}
  - speed: 80
  - run-to: 1595
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {icons: {train-trip: on}, brake: applied, within: 1}
  - expect: {lamps: {RF: flashing}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released, mode: scmt, icons: {train-trip: off}}
