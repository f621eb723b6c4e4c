# The snippets of docs/spec-format.md as one spec. The panel is an invented one.
format: 1
panel: {vendor: Example Displays, model: TOUR1, revision: A}
renamed: {electrical.VCC: electrical.VDD, registers.R5.STANDBY: registers.R5.STB}

electrical:
  - source: C.3a Typical Operation Condition
    rows:
      - {symbol: VDD, name: Supply voltage, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: VIH, name: Input high level, min: 0.7 * VDD, max: VDD, unit: V}

serial_ac:
  - source: C.4b Serial timing
    rows:
      - symbol: tw2
        min: 400
        unit: us
        errata:
          - printed: {min: 400, unit: us}
            used: 400 us, with a warning down to 400 ns
            other: {min: 400 ns}
            why: Two sibling datasheets say 400 ns.
            status: open

timings:
  de:
    source: C.4b Input Timing
    sync: de
    rows:
      - {symbol: 1/tDCLK, measures: clock,    min: 5,   typ: 9.5, max: 12,  unit: MHz}
      - {symbol: tH,      measures: h_total,  min: 525, typ: 550, max: 800, unit: clk}
      - {symbol: thd,     measures: h_active, fixed: 480,                   unit: clk}
      - {symbol: tv,      measures: v_total,  min: 282, typ: 288, max: 400, unit: lines}
      - {symbol: tvd,     measures: v_active, fixed: 272,                   unit: lines}

serial: {source: C.5.1, frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}

registers:
  source: C.5.2 Registers
  rows:
    - name: R5
      address: 05h
      reset: 0x5E
      fields:
        - {name: STB, bits: 0, role: standby, active: 0, codes: {0: standby, 1: run}}
