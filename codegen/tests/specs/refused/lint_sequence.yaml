format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  reserved_fixed: true
  rows:
    - {name: R0, address: 0, reset: 2, fields: [{name: STB, bits: 0, role: standby, active: 0}, {name: GRB, bits: 1, role: global_reset, active: 0}, {name: SEL, bits: 2}]}
  formats:
    - {name: Other, when: {SEL: 0}}
    - {name: Parallel, when: {SEL: 1}, timings: [de]}
timings:
  de:
    source: "4"
    sync: de
    rows:
      - {measures: h_active, fixed: 100, unit: clk}
      - {measures: v_active, fixed: 80, unit: lines}
      - {measures: clock, typ: 1, unit: MHz}
      - {measures: h_total, typ: 125, unit: clk}
      - {measures: v_total, typ: 100, unit: lines}
sequences:
  reset_last: {purpose: power_on, source: "7", timings: [de], steps: [{R0: 7}, {R0: 5}]}
  stays_on: {purpose: power_off, source: "7", steps: [{R0: 83h}]}
  fine: {purpose: power_on, source: "7", timings: [de], steps: [{R0: 0}, {R0: 7}]}
