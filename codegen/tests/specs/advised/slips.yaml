format: 1
panel: {vendor: Acme, model: X1, revision: A}
absolute:
  - source: "2"
    rows:
      - {symbol: VDD, min: 3.0, max: 3.6, unit: V}
      - {symbol: IL,  max: 25, unit: mA}
      - {symbol: TOP, measures: operating_temperature, min: 0, max: 50, unit: °C}
electrical:
  - source: "3"
    when: Ta = -20 to 50 °C
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V, also: [{source: the summary, typ: 3.5}]}
      - {symbol: IDD, typ: 20, unit: mA, when: VDD = 5 V}
backlight:
  - source: "4"
    rows:
      - {symbol: IL, typ: 20, unit: mA}
      - {name: Life, min: 20000, unit: h, when: at 30 mA}
ac:
  - source: "5"
    rows:
      - {measures: clock_duty,  min: 40, max: 60, unit: "%"}
      - {measures: clock_pulse, min: 40, unit: ns}
      - {measures: data_setup,  min: 6, unit: us}
timings:
  slow:
    source: "6"
    sync: hv
    rows:
      - {measures: clock,    typ: 4.5, max: 12, unit: MHz}
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: h_total,  min: 490, typ: 520, unit: clk}
      - {measures: h_start,  min: 8, typ: 20, max: 30, unit: clk}
      - {measures: v_active, fixed: 272, unit: lines}
      - {measures: v_start,  min: 3, unit: lines}
      - measures: v_total
        min: 270
        typ: 288
        unit: lines
        errata: [{answers: [unreachable], printed: 270, used: all rows, why: The picture and its start need 274 lines., status: settled}]
    followers: [{field: HBP, measures: h_start}]
serial: {source: "7", frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "8"
  rows:
    - name: R0
      address: 0
      also: [{source: the list, address: 1}]
      fields:
        - {name: HBP, bits: 4..0, reset: 20, unit: clk, scale: {step: 1, points: {0: 0}}, also: [{source: the text, reset: 0b1X100}]}
        - {name: VCOM, bits: 7..5, reset: 0, unit: V, values: {0: 4.0, 1: 4.1, 2: 4.2, 3: 4.8, 4: 4.4, 5: 4.5, 6: 4.6, 7: 4.7}, also: [{source: the text, reset: 0bX1X}]}
grids:
  gamma:
    source: "9"
    unit: V
    columns: [level]
    rows: [{name: A, cells: [4.5]}, {name: B, cells: [3.1]}, {name: C, cells: [26]}, {name: D, cells: [2.3]}, {name: E, cells: [1.9]}, {name: F, cells: [0.2]}]
