# An invented module around a built-in controller.
format: 1
panel: {vendor: Acme, model: KM114, revision: A, about: 1.14 inch module}
controller:
  name: ST7789V
  source: 1 Features
  buses: [spi4]
  glass: {columns: 135, rows: 240, column_offset: 52, row_offset: 40, inverted: true}
  required: [{command: INVON, source: 6 Example}]
