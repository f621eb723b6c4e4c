# An invented controller, from which controller.rs was generated.
format: 1
panel: {vendor: Acme, model: KC16, revision: A}

electrical:
  - source: 1 DC
    rows:
      - {symbol: VGH, key: VGH_cold, max: 13, unit: V, when: Ta < 40 °C}
      - {symbol: VGH, key: VGH_warm, max: 9, unit: V, when: Ta >= 40 °C}

buses:
  spi: {source: 2 SPI, kind: spi_dc}

commands:
  source: 3 Commands
  pages:
    main: {select: {EN: 0}}
    power: {select: {EN: 1}}
  rows:
    - {name: SLPOUT, opcode: 11h, role: wake}
    - name: CASET
      opcode: 2Ah
      params: [{name: XS, bytes: 2, reset: 0}, {name: XE, bytes: 2, reset: 15, optional: true}]
      relations: [XS <= XE]
    - name: PUMP
      opcode: C0h
      on_page: power
      params: [{name: STEP, bits: 1..0, reset: 0, codes: {0: slow, 1: fast}, forbidden: 3}]
    - {name: BANK, opcode: FFh, params: [{key: 5Ah}, {name: EN, bits: 0, reset: 0}]}

waits:
  - {after: SLPOUT, before: any, min: 5 ms, source: 3 Commands}

sequences:
  start: {purpose: power_on, source: 4 Start-up, steps: [SLPOUT, {wait: 5 ms}]}
