format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
connectors:
  main:
    source: "1"
    pins:
      - {pin: 1, name: VСОМ, io: input}
electrical:
  - source: "3"
    rows:
      - {symbol: VСС, max: 3, unit: V}
      - {symbol: VIH, min: 0.7 * VСС, unit: V}
      - {symbol: IDD, max: 3, unit: mА}
