format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3, typ: 3.3, unit: V, errata: [{printed: {min: 3, unit: V}, used: {min: 4}, why: c, status: settled}]}
