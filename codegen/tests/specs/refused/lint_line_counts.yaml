format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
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
    lines:
      - {lines: 1..20, f: 0, v: 1}
      - {lines: 21..101, f: 0, v: 0}
