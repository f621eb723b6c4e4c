format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
physical:
  - source: "3"
    rows:
      - {measures: columns, fixed: 100}
      - {measures: rows, fixed: 90}
      - {measures: pitch_x, typ: 0.20, unit: mm}
      - {measures: active_width, typ: 21.0, unit: mm}
      - {measures: active_height, typ: 16.0, unit: mm}
      - {measures: diagonal, typ: 1.2, unit: inch}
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
