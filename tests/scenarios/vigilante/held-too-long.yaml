format: 1
name: The pedal held for 55 s sounds the alarm, and 2.5 s later brakes to a standstill
rules: [IEAT 7, IEAT 9, IEAT 21.8]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - assist: []
  - release: pedal
  - wait: 0.3
  - push: pedal
  - wait: 55.2
  - expect: {sound: vigilante}
  - wait: 2.1
  - expect: {brakes: 0}
  - wait-for: {brake: applied, icons: {vigilante: on}, traction: cut, within: 0.5}
  - press: pedal
  - press: RF
  - expect: {brake: applied, lamps: {RF: flashing}}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {brake: released, icons: {vigilante: off}}
