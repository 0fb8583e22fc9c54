format: 1
name: A lost signal PI brakes to a standstill, and RF and RIC lead to Predisposizione
rules: [IEAT 26.8, IEAT 26.8.1]
line: plain.line.yaml
steps:
  - fault: {lose-pi: S2}
  - speed: 60
  - run-to: 1642
  - expect: {brakes: 0, lamps: {red: off}}
  - wait-for: {cause: lost-pi}
  - expect: {position: {max: 1650}, lamps: {RF: flashing}, no-message: Perdita PI}
  - wait-for: {lamps: {RF: on}}
  - expect: {speed: {max: 0.5}}
  - expect: {message: [Perdita PI, Codice 37, km 1+600, tratta 12]}
  - press: RF
  - expect: {brake: released, lamps: {RIC: on}}
  - press: RIC
  - expect: {mode: predisposizione, no-message: Perdita PI}
  - speed: 50
  - run-to: 3995
  - expect: {mode: predisposizione}
  - wait-for: {mode: scmt, brakes: 1, within: 1}
