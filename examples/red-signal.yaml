# yaml-language-server: $schema=../schemas/scenario.schema.json
format: 1
name: A driver who ignores a red signal is warned, then stopped
rules: [IEAT 9]
line: valle.line.yaml
steps:
  - signal: {H2: stop}
  - speed: 30
  - run-to: 150
  - speed: 110
  - wait-for: {traction: cut}
  - expect: {brake: released, lamps: {red: on}, sound: intermittent}
  - wait-for: {brake: applied, within: 4}
  - wait-for: {speed: {max: 0}}
  - expect: {position: {max: 4000}, brakes: 1}
