format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {symbol: IDD, typ: 2, unit: mA}
      - {symbol: IDD, key: IDD_off, typ: 3, unit: mA, when: Stand-by}
      - {name: Inrush current, max: 1, unit: mA}
