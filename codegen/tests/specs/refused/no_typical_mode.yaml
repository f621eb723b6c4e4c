format: 1
panel: {vendor: Acme, model: X1, revision: A}
physical: [{source: "1", rows: [{measures: columns, fixed: 1920}]}]
timings:
  no_clock:
    source: "2"
    sync: de
    clocks_per_pixel: 1/2
    rows:
      - {measures: h_active, fixed: 1920, unit: clk}
      - {measures: h_total,  typ: 2200,   unit: clk}
      - &lines {measures: v_active, fixed: 1080, unit: lines}
      - {measures: v_total,  typ: 1125,   unit: lines}
  no_total:
    source: "3"
    sync: de
    rows: [{measures: h_active, fixed: 1920, unit: clk}, *lines]
  short_line:
    source: "4"
    sync: hv
    rows:
      - {measures: h_active, fixed: 1920, unit: clk}
      - {measures: h_total,  typ: 2000,   unit: clk}
      - {measures: h_start,  min: 192,    unit: clk}
      - *lines
