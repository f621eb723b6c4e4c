format: 1
panel: {vendor: Acme, model: X1, revision: A}
electrical:
  - source: "3"
    rows:
      - {symbol: A, min: 40-45, unit: mA}
      - {symbol: B, typ: 3.0 V – 3.3 V, unit: V}
      - {symbol: C, typ: 5 +0.5, unit: V}
