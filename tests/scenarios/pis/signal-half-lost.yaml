format: 1
name: A PI with one silent balise counts as lost
rules: [IEAT 10.1, IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-balise: S2}
  - speed: 60
  - wait-for: {cause: lost-pi}
  - expect: {position: {min: 1600, max: 1650}}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - expect: {message: [Perdita PI, Codice 37]}
