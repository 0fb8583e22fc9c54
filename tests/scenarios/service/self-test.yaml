format: 1
name: The self-test lights the lamps, sounds, drops the brake and then asks for data
rules: [IEAT 13.1, IEAT 21.3, IEAT 22]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - switch: {inseritore: on}
  - wait-for:
      mode: self-test
      message: AUTOTEST IN CORSO
      lamps: {RIC: on, PRE: on, RF: on, SR: on, red: on, blue: on}
      within: 1
  - wait-for: {sound: short, within: 2}
  - wait-for: {brake: applied, within: 2}
  - press: DATI
  - press: OK
  - press: MAN
  - expect: {mode: self-test, traction: cut}
  - wait-for: {mode: no-data, within: 20}
  - expect: {message: INTRODUZIONE DATI o MANOVRA, brake: released, brakes: 0, traction: cut, lamps: {blue: flashing}}
