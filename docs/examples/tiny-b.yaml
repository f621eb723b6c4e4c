# Revision B, typed in but with its errata not yet in order.
format: 1
panel: {vendor: Example, model: TINY1, revision: B}

absolute:
  - source: 2 Absolute ratings
    rows:
      - {symbol: VDD, min: -0.3, max: 4.0, unit: V}

electrical:
  - source: 3 DC characteristics
    rows:
      - symbol: VDD
        name: Supply voltage
        min: 3.0
        typ: 3.3
        max: 4.2
        unit: V
        errata:
          - {answers: [order], printed: {min: 30, unit: V}, used: {min: 3.0}, why: The decimal point is missing., status: settled}

serial_ac:
  - source: 4 Serial timing
    rows:
      - {symbol: tCS, measures: cs_gap, min: 0.4, unit: us}

timings:
  de:
    source: 5 Input timing
    sync: de
    rows:
      - {measures: clock,    min: 5,   typ: 6.5, max: 8,   unit: MHz}
      - {measures: h_active, fixed: 320,                   unit: clk}
      - {measures: h_total,  min: 380, typ: 408, max: 450, unit: clk}
      - {measures: v_active, fixed: 240,                   unit: lines}
      - {measures: v_total,  min: 250, typ: 262, max: 280, unit: lines}
