format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
absolute:
  - source: "3"
    rows:
      - {symbol: VDD, max: 3.5, unit: V}
      - {symbol: VIN, max: VDD + 0.3, unit: V}
      - {measures: operating_temperature, min: 0, max: 60, unit: °C}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: VIH, max: 3.4, unit: V, rating: VIN}
      - {symbol: Fine, max: VDD, unit: V, rating: VIN}
reliability:
  - source: "9"
    tests:
      - {name: Hot, kind: heat, powered: true, conditions: {high_temperature: 61 °C}}
      - {name: Fine, kind: cold, powered: true, conditions: {low_temperature: 0 °C}}
