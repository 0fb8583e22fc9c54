format: 1
name: A lost PI at the end of the stretch brakes the train
rules: [IEAT 15.2, IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-pi: PI-5000}
  - speed: 80
  - wait-for: {cause: lost-pi}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - expect: {message: [Perdita PI, Codice 39]}
  - press: RF
  - press: RIC
  - expect: {mode: predisposizione}
