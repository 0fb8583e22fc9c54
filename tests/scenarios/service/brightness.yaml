format: 1
name: NIGHT dims the cab and DAY brightens it
rules: [IEAT 10.2.1]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - expect: {brightness: day}
  - press: NIGHT
  - expect: {brightness: night}
  - press: DAY
  - expect: {brightness: day}
