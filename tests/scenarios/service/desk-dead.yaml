format: 1
name: With the desk dead the unit waits, and tests itself once it is live
rules: [IEAT 13.1, IEAT 10.2.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - switch: {banco: off}
  - switch: {inseritore: on}
  - wait: 25
  - expect: {mode: waiting, message: ATTESA, brake: released, traction: cut}
  - switch: {banco: on}
  - wait-for: {mode: self-test, within: 1}
