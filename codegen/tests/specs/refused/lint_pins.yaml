format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
connectors:
  main:
    source: "1"
    pins:
      - {pin: 1, name: CLK, io: input, signal: clock}
      - {pin: 3..4, name: D1..D0, io: input, signal: data}
      - {pin: 4, name: VDD, io: power}
      - {pin: 5, name: D0, io: input, signal: data}
      - {pin: 6, name: RX-, io: input, signal: pair_plus}
electrical:
  - source: "3"
    rows:
      - {symbol: IDD, max: 1, unit: mA, pin: {VDD: 5}}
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
