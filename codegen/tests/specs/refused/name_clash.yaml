format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, address: 0, reset: 0, fields: [{name: A-B, bits: 0}, {name: a_b, bits: 1}]}
