format: 1
panel: {vendor: Acme, model: X1, revision: A}
timings:
  de:
    source: "5"
    sync: de
    rows:
      - {measures: clock, typ: 9, unit: MHz}
      - {measures: h_active, fixed: 480, unit: clck}
      - {measures: h_total, typ: 525, unit: clk}
      - {measures: v_active, fixed: 272, unit: rows}
      - {measures: v_total, typ: 286, unit: lines}
