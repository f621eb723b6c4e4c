format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - {name: Life, min: 5, unit: h, when: dark, dry}
