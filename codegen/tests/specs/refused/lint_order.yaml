format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: A, min: 2, typ: 1, max: 3, unit: V}
      - {symbol: B, typ: 4, max: 3, unit: V}
      - {symbol: C, min: 0.8 * VDD, max: 0.7 * VDD, unit: V}
      - {symbol: D, min: "> 1", max: 1, unit: V}
      - {symbol: Fine, min: 3.1, max: VDD, unit: V}
