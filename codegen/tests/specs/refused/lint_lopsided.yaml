format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
optical:
  - source: "3"
    rows:
      - {measures: red_x, min: 0.60, typ: 0.63, max: 0.68}
      - {measures: red_y, min: 0.30, typ: 0.33, max: 0.36}
      - {name: Fine, min: 1, typ: 2, max: 9, unit: ms}
