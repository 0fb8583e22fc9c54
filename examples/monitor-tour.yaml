# scmt run examples/monitor-tour.yaml --screenshots pictures
format: 1
name: Every screen and icon of the monitor
rules: [IEAT 3.2, IEAT 10.2.2]
equipment: {model: scmt, vmc: true}
line:
  length: 12000
  speed: 140
  coded: [{from: 7000, to: 12000, codes: 9}]
  signals:
    - {id: P1, at: 100, kind: departure}
    - {id: H2, at: 1500, kind: home, state: stop, release: 10, infill: 250}
    - {id: P2, at: 2900, kind: departure, state: stop}
    - {id: S3, at: 4300, state: stop}
    - {id: S4, at: 5700}
    - {id: S5, at: 7000}
    - {id: S6, at: 8400}
    - {id: S7, at: 9800}
start: {state: cold}
assist: [pedal, ric]
steps:
  - screenshot: off.png
  - switch: {inseritore: on}
  - wait-for: {mode: self-test}
  - screenshot: self-test.png
  - wait-for: {mode: no-data}
  - press: DATI
  - press: DATI
  - press: OK
  - screenshot: data-entry.png
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - press: OK
  - screenshot: data-summary.png
  - press: OK
  - expect: {mode: predisposizione, message: VMC 30}
  - screenshot: predisposizione.png

  # Towards a signal at stop, which then clears step by step.
  - speed: 25
  - wait-for: {icons: {release-10: on}}
  - screenshot: release-10.png
  - run-to: 1260
  - signal: {H2: diverge-30}
  - wait-for: {icons: {infill-30: on}, within: 10}
  - screenshot: infill-30.png
  - signal: {H2: diverge-60}
  - wait-for: {icons: {infill-60: on}, within: 10}
  - screenshot: infill-60.png
  - signal: {H2: clear}
  - wait-for: {icons: {infill-clear: on}, within: 10}
  - screenshot: infill-clear.png

  # One signal at stop passed with Supero Rosso, and one without.
  - run-to: 2860
  - press: SR
  - wait-for: {icons: {sr: on}, within: 20}
  - screenshot: supero-rosso.png
  - wait-for: {icons: {train-trip: on}}
  - screenshot: train-trip.png
  - wait-for: {speed: {max: 0}}
  - wait: 2
  - press: RF
  - wait-for: {brake: released, pipe: {min: 4.9}}

  # Track codes.
  - speed: 25
  - run-to: 7001
  - hold: {RSC: 1.5}
  - speed: 96
  - screenshot: codes.png

  # Faults.
  - fault: {onboard: speedometer}
  - wait-for: {message: TACHIMETRO GUASTO}
  - screenshot: speedometer-failed.png
  - wait-for: {speed: {max: 0}}
  - wait: 2
  - press: RF
  - press: RIC
  - wait-for: {brake: released, pipe: {min: 4.9}}
  - hold: {SCMT: 6}
  - hold: {RSC: 6}
  - expect: {icons: {speed: on, scmt-excluded: on, rsc-excluded: on}}
  - screenshot: excluded.png
  - fault: {onboard: [scmt, rsc]}
  - wait: 1
  - press: RF
  - press: RIC
  - wait: 1
  - press: RF
  - press: RIC
  - wait-for: {brake: released, pipe: {min: 4.9}}
  - speed: 25
  - assist: []
  - release: pedal
  - wait-for: {icons: {vigilante: on, scmt-failed: on, rsc-failed: on}}
  - screenshot: faults.png
