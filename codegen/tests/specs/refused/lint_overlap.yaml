format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - {name: R0, address: 0, reset: 0, fields: [{name: A, bits: 3..0}, {name: B, bits: 4..3}]}
    - {name: R1, address: 0x00, reset: 0, fields: [{name: C, bits: 1..0, codes: {0b0X: a, 1: b}}]}
    - {name: R2, address: 2, reset: 0, fields: [{name: D, bits: 0, role: standby, active: 0}, {name: E, bits: 1, role: standby, active: 0}]}
  formats:
    - {name: One, when: {A: 0b000X}}
    - {name: Two, when: {A: 1}}
