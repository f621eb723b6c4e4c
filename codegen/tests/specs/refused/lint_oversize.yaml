format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, address: 80h}
    - {name: R1, address: 1, reset: 100h}
    - {name: R2, address: 2, fields: [{name: A, bits: 8..7, reset: 0}]}
    - {name: R3, address: 3, fields: [{name: B, bits: 0, reset: 2}, {name: C, bits: 1, reset: 0, codes: {0: a, 2: b}}]}
