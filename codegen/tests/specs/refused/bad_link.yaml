format: 1
panel: {vendor: Acme, model: X1, revision: A}
connectors:
  main:
    source: "1"
    pins:
      - {pin: 1, name: MODE, io: input, strap: {low: sync, high: DE, pull: up}}
      - {pin: 2, name: GND, io: ground}
      - {name: DE, io: input}
  pads:
    source: "1"
    numbered: false
    pins:
      - {name: D3..D0, io: input}
      - {name: D2, io: input}
      - {pin: 7, name: CS, io: input}
link:
  - {source: "2", kind: rgb, lanes: 2, mapping: vesa-24}
  - {source: "2", kind: dsi, lanes: [4, 40], lane_rates: 500 MHz, timings: [hv]}
  - {source: "2", kind: dsi}
edid: {source: "3", bytes: 00 FF FF FG}
timings:
  de:
    source: "4"
    sync: de
    straps: {MOED: high, GND: low}
    rows:
      - {measures: h_active, fixed: 480, unit: clk}
