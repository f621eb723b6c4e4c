format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3, max: 2, unit: V, errata: [{answers: [order], printed: a, used: b, why: c, status: open}]}
