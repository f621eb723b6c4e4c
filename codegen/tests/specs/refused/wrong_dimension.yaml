format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: IDD, max: 5 ms, unit: mA}
      - {symbol: IL, max: 2 * VDD, unit: mA}
      - {measures: cs_gap, min: 4, unit: MHz}
      - {symbol: P, typ: 1, unit: W, equals: VDD + IDD}
