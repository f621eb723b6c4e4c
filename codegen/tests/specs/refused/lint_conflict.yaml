format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
physical:
  - source: "3"
    rows:
      - {measures: contrast, typ: 500}
      - {measures: luminance, typ: 100, unit: nit}
      - {measures: diagonal, typ: 3.5, unit: inch}
optical:
  - source: "3"
    rows:
      - {measures: contrast, typ: 600}
      - {measures: luminance, min: 200, unit: nit}
      - {key: fine, measures: diagonal, typ: 88, unit: mm}
