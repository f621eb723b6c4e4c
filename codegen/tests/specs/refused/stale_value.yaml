format: 1
panel: {vendor: Acme, model: X1, revision: "1"}
electrical:
  - source: "3"
    rows:
      - symbol: VDD
        min: 3.0
        max: 3.6
        unit: V
        errata:
          - {printed: {min: 30, unit: V}, used: {min: 3.1}, why: A lost point., status: settled}
