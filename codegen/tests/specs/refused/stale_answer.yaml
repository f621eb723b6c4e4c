format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - symbol: VDD
        min: 3.0
        typ: 3.3
        unit: V
        errata:
          - {answers: [order], printed: a typical 33 V, used: as printed, why: A lost point., status: open}
