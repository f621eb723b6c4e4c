# An invented video panel, with the keys that the second release added.
format: 1
panel: {vendor: Acme, model: KV800, revision: A, compatible: ["acme,kv800"]}

connectors:
  main:
    source: 2 Pins
    page: 3
    pins:
      - {pin: 1, name: GND}
      - {pin: 2, name: VDD, supply: VDD}
      - {pin: 3, name: MODE, strap: {low: sync mode, high: DE mode, pull: high}}
      - {pin: 4, name: BLEN, signal: enable}

absolute:
  - source: 3.1 Ratings
    may_damage: true
    rows:
      - {symbol: VDD, min: -0.3, max: 4, unit: V}

electrical:
  - source: 3.2 DC
    page: 5
    rows:
      - {symbol: VDD, min: 1.65, typ: 3.3, max: 3.6, unit: V}
      - {symbol: IDD, key: IDD_normal, max: 200, unit: mA, when: mode = normal, current: operating}
      - {symbol: IDD, key: IDD_sleep, max: 50, unit: uA, when: mode = sleep, current: standby}

backlight:
  - source: 3.3 Backlight
    rows:
      - {symbol: VL, typ: 12, unit: V, page: 6}
      - {symbol: IL, typ: 100, unit: mA}
      - symbol: PL
        typ: 2.4
        unit: W
        equals: VL * IL
        errata:
          - answers: [equation]
            printed: 2.4 W
            used: as printed
            why: The current is that of one of two strings.
            rests_on: {backlight.IL: {typ: 100}}
            status: settled

optical:
  - source: 6 Optics
    rows:
      - {symbol: YL, name: Luminance, typ: 300, unit: cd/m2}

link:
  - {source: 4.1 LVDS, page: 7, kind: lvds, ports: 1, lanes: 4, bits: 8, mapping: [jeida-24, vesa-24]}
  - {source: 4.2 eDP, kind: edp, lanes: [1, 2], lane_rates: [1.62 Gbps, 2.7 Gbps], timings: [de]}

timings:
  de:
    source: 4.3 Timing
    page: 8
    sync: de
    straps: {MODE: high}
    rows:
      - {key: clock_low, measures: clock, min: 28, typ: 33, max: 35, unit: MHz, when: VDD = 1.65 to 1.95 V}
      - {key: clock_high, measures: clock, min: 28, typ: 33, max: 40, unit: MHz, when: VDD = 3.0 to 3.6 V}
      - {measures: h_active, fixed: 800, unit: clk}
      - {measures: h_total, min: 900, typ: 1056, max: 1200, unit: clk}
      - {measures: v_active, fixed: 480, unit: lines}
      - {measures: v_total, min: 500, typ: 525, max: 650, unit: lines}

edid:
  source: 7 EDID
  page: 12
  bytes: >-
    00 FF FF FF FF FF FF 00 04 6D 00 00 00 00 00 00
    00 00 01 04 A0 00 00 00 02 00 00 00 00 00 00 00
    00 00 00 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 E4 0C 20 00 31 E0 2D 10 28 30
    D3 00 00 00 00 00 00 18 00 00 00 10 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 10 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 10
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 0D

waits:
  - {symbol: T2, after: VDD.on, before: video.on, min: 1, max: 50, unit: ms, source: 5 Power, page: 9}
  - {after: video.on, before: backlight.on, min: 10 frames, firmness: recommended, source: 5 Power}
  - {key: order, after: BLEN.off, before: video.off, needed: true, source: 5 Power}

serial: {source: 8.1 Serial, frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}

registers:
  source: 8.2 Registers
  page: 14
  rows:
    - {name: R1, address: 01h, reset: 00h, fields: [{name: GLASS, bits: 1..0}]}
    - {name: R2, address: 02h, reset: unknown, fields: [{name: TRIM, bits: 7..0}]}
  required:
    - {settings: {GLASS: 2}, about: The glass has 480 lines}
