# An invented panel whose limits depend on its interface supply and on the temperature.
format: 1
panel: {vendor: Example, model: DUAL1, revision: A}
connectors:
  main:
    source: "2"
    pins:
      - {pin: 1, name: GND}
      - {pin: 2, name: VLED, supply: VLED_cold}
electrical:
  - source: "3.1"
    page: 5
    rows:
      - {symbol: VDDI, name: Interface supply, min: 1.65, max: 3.6, unit: V}
      - {symbol: VLED, key: VLED_cold, min: 4.5, max: 13, unit: V, when: Ta < 40 °C}
      - {symbol: VLED, key: VLED_warm, min: 4.5, max: 9, unit: V, when: Ta >= 40 °C}
      - {symbol: IDD, key: IDD_normal, max: 20, unit: mA, when: "mode = normal, black picture"}
      - {symbol: IDD, key: IDD_sleep, max: 50, unit: uA, when: mode = sleep}
timings:
  de:
    source: "4.2"
    page: 8
    sync: de
    rows:
      - {key: clock_low, measures: clock, min: 5, typ: 9, max: 10, unit: MHz, when: VDDI = 1.65 to 1.95 V}
      - {key: clock_high, measures: clock, min: 5, typ: 9, max: 11, unit: MHz, when: VDDI = 3.0 to 3.6 V}
      - {measures: h_active, fixed: 480, unit: DCLK}
      - {measures: h_total, min: 500, typ: 525, max: 800, unit: DCLK}
      - {measures: v_active, fixed: 272, unit: H}
      - {measures: v_total, min: 280, typ: 288, max: 400, unit: H}
