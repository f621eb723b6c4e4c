format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
timings:
  de:
    source: "4"
    sync: de
    rows:
      - {measures: h_active, fixed: 100, unit: clk}
      - {measures: v_active, fixed: 80, unit: lines}
      - {measures: clock, min: 0.1, typ: 1.0, max: 1.0, unit: MHz}
      - {measures: h_total, min: 90, typ: 125, max: 200, unit: clk}
      - {measures: v_total, min: 90, typ: 100, max: 100, unit: lines}
      - {measures: frame_rate, min: 60, unit: Hz}
