format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: A, max: B + 1, unit: V}
      - {symbol: B, max: 2 * C, unit: V}
      - {symbol: C, min: A, unit: V}
      - {symbol: D, max: D, unit: V}
