format: 1
name: A PI that wrongly says stop trips the train even with code 270
rules: [IEAT 26.8.2]
line: coded.line.yaml
steps:
  - fault: {false-stop: S5}
  - speed: 100
  - run-to: 5495
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {icons: {train-trip: on}, code: 270, within: 1}
