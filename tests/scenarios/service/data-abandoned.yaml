format: 1
name: Moving off drops changes that were not validated
rules: [IEAT 19.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: DATI
  - press: DATI
  - press: OK
  - press: DOWN
  - expect: {message: 130 %}
  - speed: 5
  - expect: {no-message: DATI TRENO}
  - speed: 0
  - wait: 0.5
  - press: DATI
  - expect: {message: 135 %}
