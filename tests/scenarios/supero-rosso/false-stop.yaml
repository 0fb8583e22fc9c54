format: 1
name: A PI that wrongly says stop trips the train, and RF alone frees it
rules: [IEAT 10.2.2, IEAT 26.8.2]
line: plain.line.yaml
steps:
  - signal: {S2: clear}
  - fault: {false-stop: S2}
  - speed: 28
  - wait-for: {cause: trip-at-signal, icons: {train-trip: on}}
  - expect: {aspects: {S2: green}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - press: RF
  - expect: {brake: released, traction: allowed, mode: scmt, lamps: {RIC: off}}
