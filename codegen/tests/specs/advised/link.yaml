# An invented chip whose links and EDID disagree with the rest.
format: 1
panel: {vendor: Acme, model: X1, revision: A}
connectors:
  pads:
    source: "1"
    numbered: false
    pins:
      - {name: R5..R0, io: input, signal: red}
link:
  - {source: "2", kind: rgb, bits: 8}
  - {source: "2", kind: lvds, ports: 2, lanes: 3, bits: 6, mapping: vesa-24}
  - {source: "2", kind: edp, lanes: 1, bits: 8, lane_rates: 162 Mbps}
edid:
  source: "3"
  bytes: >
    00 FF FF FF FF FF FF 00 00 00 00 00 00 00 00 00
    00 00 01 04 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 14 05 E0 33 10 10 14 10 08 04
    84 00 00 00 00 00 00 18 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 EA
timings:
  de:
    source: "4"
    sync: de
    rows:
      - {measures: clock,    min: 8, typ: 9, max: 12, unit: MHz}
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: h_total,  typ: 531, unit: clk}
      - {measures: v_active, fixed: 272, unit: lines}
      - {measures: v_total,  typ: 292, unit: lines}
