format: 1
panel: {vendor: Example, model: TINY2, revision: A}
ac:
  - source: 4 AC characteristics
    rows:
      - {symbol: tds, measures: data_setup, min: 6, unit: us}
