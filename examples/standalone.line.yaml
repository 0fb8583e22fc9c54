# yaml-language-server: $schema=../schemas/line.schema.json
# The fictional line that the trackside firmware carries. docs/standalone.md has its route card.
format: 1
name: Demonstration
length: 9700
speed: 100
coded: [{from: 2800, to: 8400, codes: 4}]
slowdowns: [{id: W1, from: 1600, to: 1900, speed: 60}]
buffer: 9600
signals:
  - {id: P1, at: 100, kind: departure}
  - {id: B2, at: 2800}
  - {id: B3, at: 4200}
  - {id: B4, at: 5600}
  - {id: B5, at: 7000, state: stop}
  - {id: H6, at: 8400, kind: home, state: diverge-60}
