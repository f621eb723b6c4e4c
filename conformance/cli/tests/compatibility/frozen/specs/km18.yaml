# An invented module around the controller beside it.
format: 1
panel: {vendor: Acme, model: KM18, revision: A, about: 1.8 inch module}

controller:
  name: KC128
  source: 1 Features
  buses: [spi]
  glass: {columns: 128, rows: 160, column_offset: 2, row_offset: 1, bgr: true}
  required:
    - {settings: {MADCTL.BGR: 1}, about: The glass has blue first, source: 6 Example}
    - {command: SLPOUT, source: 6 Example}

buses:
  spi:
    source: 4 Timing
    kind: spi_dc
    rows:
      - {symbol: TWC, measures: scl_period, min: 80, unit: ns}

waits:
  - {after: DISP, before: backlight.on, min: 20 ms, firmness: recommended, source: 5 Power}

sequences:
  start: {purpose: power_on, source: 6 Example, steps: [{MADCTL: 08h}, SLPOUT]}
