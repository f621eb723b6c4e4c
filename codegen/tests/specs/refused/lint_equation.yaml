format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: IDD, typ: 20, max: 30, unit: mA}
      - {symbol: P, typ: 76, unit: mW, equals: VDD * IDD}
      - {symbol: Q, max: 120, unit: mW, equals: VDD * IDD}
      - {symbol: Fine, typ: 66, max: 99, unit: mW, equals: VDD * IDD}
