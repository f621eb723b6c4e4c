format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.6, max: 3.0, unit: V}
      - {symbol: IDD, max: 5, unit: mAA}
      - {symbol: IL, max: [5], unit: mA}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, adress: 0, fields: [{name: ON, bits: 0, reset: 0}]}
    - {name: R1, address: 1, fields: [{name: A, bits: 0, reset: 0, when: {ON: 1, OF: 1}}]}
    - {name: R2, address: 1}
    - {name: R3}
sequences:
  up: {purpose: power_on, source: "7", steps: [{R0: 1}, {R3: 1}, {R9: 1}]}
