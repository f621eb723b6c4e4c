format: 1
part: ILI9341

capture: bus.vcd

waivers:
  - row: spi4.twc
    max: 40 MHz
    reason: Qualified on our board over the whole temperature range.
  - row: [spi4.twrh, spi4.twrl, spi4.tds, spi4.tdh]
    min: 12 ns
    reason: Follows from the 40 MHz clock.
