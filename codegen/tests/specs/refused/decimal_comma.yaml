format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - symbol: VDD
        typ: 3,3
        unit: V
      - {symbol: VCC, typ: 3,3, unit: V}
