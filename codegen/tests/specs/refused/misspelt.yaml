format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: VIH, mim: 2, unit: V}
      - {symbol: VIL, max: 0.3 * VDDD, unit: V}
      - {symbol: F, max: 3, unit: MHs}
      - {measures: contrats, min: 3}
