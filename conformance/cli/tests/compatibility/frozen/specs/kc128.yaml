# An invented controller, with every key that one could have in the second release.
format: 1
panel: {vendor: Acme, model: KC128, revision: A, about: Controller for 128 x 160 pixels}

connectors:
  pads:
    source: 3 Pads
    numbered: false
    pins:
      - {name: VDD, supply: VDD}
      - {name: RESX, signal: reset}
      - {name: IM, io: input}

electrical:
  - source: 4 DC
    rows:
      - {symbol: VDD, min: 2.5, max: 3.6, unit: V}
      - {symbol: VCOM, min: 0.1, max: 1.675, unit: V}

buses:
  spi:
    source: 5.1 SPI
    page: 9
    kind: spi_dc
    straps: {IM: low}
    rows:
      - {symbol: TWC, measures: scl_period, access: write, min: 50, unit: ns}
      - {symbol: TRC, measures: scl_period, access: read, min: 150, unit: ns}
      - {symbol: TDS, measures: sda_setup, min: 0.2 * TWC, unit: ns}
  i2c: {source: 5.2 I2C, kind: i2c, addresses: [3Ch, 3Dh], straps: {IM: high}}
  parallel: {source: 5.3 Parallel, kind: i8080, widths: [8, 16]}

memory: {source: 6 Memory, columns: 132, rows: 162, layout: rgb}

commands:
  source: 7 Commands
  page: 20
  states:
    sleep: {values: [asleep, awake], reset: asleep}
    display: {values: ["off", "on"], reset: "off"}
  pages:
    main: {select: {BANK.EN: 0}}
    power: {select: {BANK.EN: 1}, about: Analogue settings}
  rows:
    - {name: SWRESET, opcode: 01h, role: software_reset}
    - {name: RDID, opcode: 04h, returns: [dummy, {name: ID, bytes: 2, reset: 0x1280}]}
    - {name: SLPIN, opcode: 10h, role: sleep, sets: {sleep: asleep}}
    - {name: SLPOUT, opcode: 11h, role: wake, sets: {sleep: awake}, aliases: [WAKE]}
    - name: DISP
      opcode: 28h
      fields:
        - {name: SHOW, bits: 0, reset: 0, role: display, sets: {display: {0: "off", 1: "on"}}}
    - name: CASET
      opcode: 2Ah
      source: 7.6 CASET
      page: 26
      params:
        - {name: XS, bytes: 2, reset: 0, role: column_start}
        - name: XE
          bytes: 2
          reset: {power: 83h, hardware: 83h, software: unknown}
          role: column_end
      relations: [XS <= XE, {holds: XE <= 131, when: {MV: 0}}]
    - {name: RAMWR, opcode: 2Ch, params: stream, role: write_memory}
    - {name: LUT, opcode: 2Dh, params: [{name: TABLE, count: 128}]}
    - name: MADCTL
      opcode: 36h
      params:
        - fields:
            - {name: MV, bits: 5, reset: {power: 0, hardware: 0, software: kept}, role: swap_axes}
            - {name: BGR, bits: 3, reset: 0, role: bgr}
          fixed: {mask: 03h, value: 00h}
    - name: COLMOD
      opcode: 3Ah
      params:
        - {name: BPP, bits: 2..0, reset: 6, role: bits_per_pixel, values: {5: 16, 6: 18}, forbidden: 7}
    - name: LINES
      opcode: C0h
      needs: {sleep: asleep}
      params:
        - {name: NL, bits: 4..0, reset: 19, valid: 1..19}
        - {name: VBP, reset: 4, measures: v_back_porch, optional: true}
      gives: [{measures: v_active, equals: 8 * NL + 8}]
    - name: VCOM
      opcode: C0h
      on_page: power
      params:
        - name: LEVEL
          bits: 5..0
          reset: 20h
          unit: V
          scale: {step: 25 mV, points: {00h: 0.1, 3Fh: 1.675}}
          limit: VCOM
    - {name: BANK, opcode: FFh, params: [{key: 5Ah}, {fields: [{name: EN, bits: 0, reset: 0}]}]}

waits:
  - {after: VDD.on, before: RESX.rise, needed: true, source: 8.1 Power}
  - {symbol: TRW, after: RESX.fall, before: RESX.rise, min: 10 us, source: 8.2 Reset}
  - {after: RESX.rise, before: any, min: 5 ms, source: 8.2 Reset, page: 41}
  - {after: SLPOUT, before: any, min: 5 ms, source: 7.4 SLPOUT}
  - {after: SWRESET, before: SLPOUT, min: 120 ms, while: {sleep: awake}, source: 7.1 SWRESET}

sequences:
  start:
    purpose: power_on
    source: 9 Start-up
    steps:
      - {VDD: high}
      - {RESX: low}
      - {wait: 20 us}
      - {RESX: high}
      - {wait: 10 ms}
      - {raw: [EFh, 03h, 80h]}
      - SLPOUT
      - {wait: 10 ms}
      - {COLMOD: [05h]}
      - {DISP: [29h]}
  stop: {purpose: power_off, source: 9 Start-up, steps: [DISP, SLPIN]}
