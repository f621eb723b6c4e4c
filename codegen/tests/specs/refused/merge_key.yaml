format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - &supply {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {<<: *supply, symbol: VCC}
