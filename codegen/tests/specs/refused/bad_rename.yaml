format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
renamed: {electrical.VCC: electrical.VD, absolute.VCC: electrical.VDD, electrical.VDD: electrical.VDD}
