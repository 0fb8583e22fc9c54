format: 1
name: A second DATI walks through every item, and the new values take effect
rules: [IEAT 19.1, IEAT 19.2, IEAT 8.2]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: DATI
  - press: DATI
  - expect: {message: ">Locomotiva          Testa treno"}
  - press: OK
  - press: DOWN
  - expect: {message: ">Massa frenata       130 %"}
  - press: OK
  - press: UP
  - expect: {message: ">Lunghezza treno     1000 m"}
  - press: OK
  - press: UP
  - expect: {message: ">Lunghezza reale     225 m"}
  - press: OK
  - press: UP
  - expect: {message: ">Tipo di freno       G"}
  - press: OK
  - press: UP
  - expect: {message: ">Tipo di treno       Merci"}
  - press: OK
  - press: DOWN
  - expect: {message: ">Velocità massima    155 km/h"}
  - press: OK
  - press: DOWN
  - expect: {message: ">Rango               A"}
  - press: OK
  - press: UP
  - expect: {message: ">Rallentamento       Locomotiva"}
  - press: OK
  - press: DOWN
  - expect: {message: ">Agenti di condotta  1"}
  - press: OK
  - press: UP
  - expect: {message: ">Massa del treno     410 t"}
  - press: OK
  - press: UP
  - expect: {message: ">Orario              09:00"}
  - press: OK
  - press: DOWN
  - expect: {message: ">Orario              09:59"}
  - press: OK
  - press: OK
  - expect: {mode: predisposizione, message: "09:59", no-message: DATI TRENO}
  - speed: 106
  - wait-for: {cause: overspeed, within: 1}
