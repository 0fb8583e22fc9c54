# yaml-language-server: $schema=../schemas/line.schema.json
# A fictional single line with SCMT and no track codes.
format: 1
name: Valle
length: 7000
speed: 120
gradients: [{from: 2500, permille: -6}, {from: 4400, permille: 0}]
signals:
  - {id: P1, at: 120, kind: departure}
  - {id: A2, at: 2800, kind: distant}
  - {id: H2, at: 4000, kind: home}
  - {id: P2, at: 5100, kind: departure}
