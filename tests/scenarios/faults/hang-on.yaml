format: 1
name: A hung cab drops the brake relay
rules: [IEAT 26.10.4]
line: {length: 20000, speed: 200, scmt: false}
steps:
  - speed: 40
  - run-to: 150
  - fault: {cab: hang}
  - wait-for: {brake: applied, traction: cut, within: 0.6}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - switch: {inseritore: off}
  - expect: {brake: released}
