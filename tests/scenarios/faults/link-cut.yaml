format: 1
name: A link silent for 0.5 s brakes and says why, and RF waits for its return
rules: [IEAT 26.10, IEAT 26.2]
line: equipped.line.yaml
steps:
  - speed: 40
  - run-to: 150
  - fault: {link: cut}
  - wait-for: {cause: link-lost, brake: applied, within: 0.7}
  - wait-for: {speed: {max: 0}}
  - wait: 0.5
  - press: RF
  - expect: {brake: applied, message: Errore comunicazione con i sensori}
  - repair: {link: cut}
  - wait-for: {lamps: {RF: on}, within: 2}
  - press: RF
  - press: RIC
  - expect: {mode: predisposizione, brake: released, traction: allowed}
