format: 1
panel: {vendor: Acme, model: X1, revision: A}
electrical:
  - source: "3"
    rows:
      - {symbol: DVDD, typ: 3.3, unit: V}
      - {symbol: VIH, min: 0.7AVDD, unit: V}
      - {symbol: IDD, max:10, unit: mA}
      - {symbol: VRP, max: 100 mVrms, unit: mVp-p}
serial: {source: "1", frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "2"
  rows:
    - name: R1
      address: 1
      fields:
        - {name: A, bits: 7:4, reset: 0}
        - {name: B, bits: 3..0, reset: 0, codes: {0: a, 1: b, 10: c, 11: d}}
