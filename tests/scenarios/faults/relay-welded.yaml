format: 1
name: A welded relay is found when it must brake, and traction stays cut
rules: [IEAT 26.10.4]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - press: MAN
  - fault: {relay: welded}
  - speed: 36
  - wait-for: {mode: failed, message: GUASTO TOTALE SSB, traction: cut, within: 1}
