format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, address: 011, fields: [{name: A, bits: 2..0, reset: 0, codes: {0: a, 010: b}}]}
