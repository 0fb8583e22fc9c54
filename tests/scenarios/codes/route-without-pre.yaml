format: 1
name: Entering a diverging route without PRE brakes the train
rules: [IEAT 4.4, IEAT 5.2.1]
line: four-codes.line.yaml
assist: [pedal, ric]
steps:
  - signal: {S6: diverge-60}
  - speed: 58
  - run-to: 6800
  - wait-for: {cause: unannounced-ac}
  - expect: {position: {min: 6860, max: 6885}, icons: {train-trip: off}}
