format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, address: 0, reset: 04h, fields: [{name: A, bits: 6..0, reset: 40h}]}
    - {name: R1, address: 1, fields: [{name: B, bits: 1..0, reset: 3, codes: {0: a, 1: b}}]}
