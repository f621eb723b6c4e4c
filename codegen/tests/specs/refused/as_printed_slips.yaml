format: 1
panel: {vendor: Acme, model: X1, revision: A, date: 2012-13, compatible: [acme,x1]}
electrical:
  - source: "3"
    page: 4-5
    rows:
      - {symbol: VDD, min: 3, typ: 3.3±0.3, unit: V}
      - {symbol: VA, max: 5±1, unit: V}
      - {symbol: VB, fixed: 5±1, unit: V}
      - {symbol: VC, typ: 5±VDD, unit: V}
      - {symbol: VD, typ: 1/2VDD, unit: V}
      - {symbol: VE, typ: 5±1 mA, unit: V}
      - {symbol: tS, min: 4 UI, unit: ns}
