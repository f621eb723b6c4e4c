format: 1
panel: {vendor: Acme, model: X1, revision: A, compatible: ["acme,little"]}
connectors:
  main:
    source: "1"
    pins:
      - {pin: 1, name: GND,     io: ground}
      - {pin: 2, name: DVDD,    io: power, supply: DVDD}
      - {pin: 3, name: VGL,     io: power}
      - {pin: 4, name: VGH,     io: power}
      - {pin: 5, name: MODE,    io: input, strap: {low: sync mode, high: DE mode, pull: high}}
      - {pin: 6, name: L/R,     io: input, strap: {low: mirrored, high: upright}}
      - {pin: 7, name: RESET,   io: input, signal: reset}
      - {pin: 8, name: DCLK,    io: input, signal: clock}
      - {pin: 9, name: DE,      io: input, signal: de}
      - {pin: 10, name: HS,     io: input, signal: hsync}
      - {pin: 11, name: VS,     io: input, signal: vsync}
      - {pin: 12, name: ADJ,    io: input, signal: pwm}
      - {pin: 13, name: LAMP,   io: input, signal: enable}
      - {pin: 14, name: SENSE,  io: output, signal: hot_plug}
      - {pin: 15, name: FLM,    io: output, signal: tearing}
      - {pin: 16, name: REGSEL, io: input, signal: dc}
electrical:
  - source: "2"
    rows:
      - {symbol: DVDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: VIH, min: 0.7 * DVDD, max: DVDD, unit: V}
backlight:
  - source: "3"
    rows:
      - {measures: pwm_frequency, min: 200, max: 2000, unit: Hz}
      - {measures: pwm_duty, min: 5, max: 100, unit: "%"}
      - {measures: pwm_pulse, min: 30, unit: us}
link: {source: "4", kind: rgb, bits: 6}
timings:
  de:
    source: "5"
    sync: de
    straps: {MODE: high}
    rows: &rows
      - {measures: clock,    min: 5, typ: 9.5, max: 120, unit: MHz}
      - {measures: frame_rate, min: 30, max: 500, unit: Hz}
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: h_total,  min: 500, typ: 550, max: 800, unit: clk}
      - {measures: v_active, fixed: 272, unit: lines}
      - {measures: v_total,  min: 280, typ: 288, max: 400, unit: lines}
  hv:
    source: "5"
    sync: hv
    straps: {MODE: low, DE: low}
    rows: *rows
waits:
  - {symbol: t1, after: DVDD.on, before: VGL.on, needed: true, min: 2 ms, source: "6"}
  - {symbol: t2, after: VGL.on, before: VGH.on, needed: true, source: "6"}
  - {symbol: t3, after: RESET.fall, before: RESET.rise, min: 1 ms, source: "6"}
  - {symbol: t4, after: RESET.rise, before: video.on, needed: true, min: 5 ms, max: 50 ms, source: "6"}
  - {symbol: t5, after: video.on, before: backlight.on, needed: true, min: 2 frames, source: "6"}
  - {symbol: t6, after: backlight.off, before: video.off, needed: true, min: 10 ms, source: "6"}
  - {symbol: t7, after: video.off, before: DVDD.off, needed: true, source: "6"}
  - {symbol: t8, after: DVDD.off, before: DVDD.on, min: 500 ms, source: "6"}
