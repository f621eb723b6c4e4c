# An invented panel with the quirks that sound datasheets have.
format: 1
panel: {vendor: Acme, model: X1, revision: A}
physical:
  - source: "1"
    rows:
      - {name: Operating range, measures: operating_temperature, min: -20, max: 70, unit: °C}
absolute:
  - source: "2"
    rows:
      - {symbol: VDD, min: -0.3, max: 4, unit: V}
      - {symbol: IF,  max: 20, unit: mA}
      - {symbol: TOP, measures: operating_temperature, min: -20, max: 70, unit: °C}
electrical:
  - source: "3"
    when: VDD = 3.0 to 3.6 V, Ta = -20 ~ 70 °C
    rows:
      - {symbol: VDD,  min: 3.0, typ: 3.3, max: 3.6, unit: V, also: [{source: "1", typ: 3300 mV}]}
      - {symbol: VLED, min: 7, typ: 12, max: 21, unit: V}
      - {symbol: ILED, typ: 250, unit: mA, when: at 12 V}
backlight:
  - source: "4"
    rows:
      - {symbol: IF, min: 15, typ: 18, max: 20, unit: mA}
      - {symbol: IL, typ: 54, unit: mA, when: three strings}
      - {name: Life, min: 20000, unit: h, when: at 54 mA and 25 °C}
ac:
  - source: "5"
    rows:
      - {measures: clock_period, min: 66.7, unit: ns}
      - {measures: clock_duty,   min: 40, max: 60, unit: "%"}
      - {measures: clock_pulse,  min: 26.7, unit: ns}
      - {measures: data_setup,   min: 6, unit: ns}
      - {measures: data_hold,    min: 0, unit: ns}
link: {source: "6", kind: edp, lanes: [1, 2], bits: 6, lane_rates: [1.62 Gbps]}
edid:
  source: "6"
  bytes: >
    00 FF FF FF FF FF FF 00 00 00 00 00 00 00 00 00
    00 00 01 04 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 84 03 E0 33 10 10 14 10 08 04
    84 00 00 00 00 00 00 18 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 7B
timings:
  hv:
    source: "6"
    sync: hv
    rows:
      - {measures: clock,    typ: 9, unit: MHz}
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: h_total,  min: 485, typ: 531, max: 598, unit: clk}
      - {measures: h_start,  min: 3, typ: 43, max: 43, unit: clk}
      - {measures: v_active, fixed: 272, unit: lines}
      - {measures: v_total,  min: 276, typ: 292, max: 321, unit: lines}
      - {measures: v_start,  min: 2, typ: 12, max: 12, unit: lines}
grids:
  gamma:
    source: "7"
    columns: [voltage]
    rows: [{name: A, cells: [4.5]}, {name: B, cells: [3.1]}, {name: C, cells: [2.6]}, {name: D, cells: [2.3]}, {name: E, cells: [1.9]}, {name: F, cells: [0.2]}]
