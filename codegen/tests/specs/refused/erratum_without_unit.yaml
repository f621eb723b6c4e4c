format: 1
panel: {vendor: Acme, model: X1, revision: A}
electrical:
  - source: "3"
    rows:
      - {symbol: IDD, max: 10, unit: A, errata: [{printed: {max: 10}, used: {max: 20}, why: A slip., status: settled}]}
