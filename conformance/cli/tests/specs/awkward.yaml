format: 1
panel: {vendor: "*/ <b>Acme</b> ??/", model: 7in-X, revision: "1/*"}
serial: {source: "5 */", frame: [1, W/R, A7..A0, D21..D0], edge: rising, long_frame: first, latch: immediate, readable: true}
registers:
  source: "6"
  rows:
    - name: R1
      about: 'Gain[7:0] of <K> | */ /* {{ x }} {% raw %} $a$ ??/ \'
      address: FFh
      reset: 200000h
      fields:
        - {name: A_B, bits: 21..4}
        - {name: 3wire, bits: 3, about: "`code` _and_ *stars* &amp; [a](b)"}
        - {name: NTSC/PAL, bits: 2..1, codes: {0: reset, 1: "a|b", 0b1X: mask}}
        - {name: LED+, bits: 0, unit: "%", values: {0: -5, 1: +5}}
    - {name: R1_A, address: 0, reset: 0, fields: [{name: B, bits: 0}, {name: type, bits: 1, access: read_only}]}
timings:
  de:
    source: "4"
    sync: de
    rows:
      - {measures: h_active, fixed: 100, unit: clk}
      - {measures: v_active, fixed: 80, unit: lines}
      - {measures: h_total, typ: 125, max: < 200, unit: clk}
      - {measures: v_total, min: "> 90", typ: 100, unit: lines}
      - {measures: frame_rate, min: 59.94, typ: 60, max: 70 (TBD), unit: Hz}
power_sequence:
  - source: "7"
    rows:
      - {symbol: T1, min: -0.5, max: 10000, unit: ms}
