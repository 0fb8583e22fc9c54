format: 1
name: With 4.5 bar in the pipe the self-test runs, and the pipe is not judged again
rules: [IEAT 13.1]
line: {length: 20000, speed: 200, scmt: false}
start: {state: cold}
steps:
  - fault: {pipe: 4.5}
  - wait: 3
  - switch: {inseritore: on}
  - wait-for: {mode: self-test, within: 1}
  - fault: {pipe: 4}
  - wait-for: {mode: no-data, within: 20}
  - expect: {brakes: 0}
