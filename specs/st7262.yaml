# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: Sitronix
  model: ST7262
  revision: "0.3"
  date: 2018-12
  about: Driver chip for 800 x 480 glass, with a 24-bit RGB or an LVDS input

revisions:
  - {version: "0.1", date: 2018-05, changes: First edition}
  - {version: "0.2", date: 2018-07, changes: "Second edition, with no list of changes"}
  - {version: "0.3", date: 2018-12, changes: "Third edition, with no list of changes"}

constants: {DGND: 0 V}

physical:
  - source: 2 Features
    page: 6
    rows:
      - {name: Columns,        measures: columns, fixed: 800}
      - {name: Rows,           measures: rows,    fixed: 480}
      - {name: Source outputs,                    fixed: 1200}
      - {name: Gate controls,                     fixed: 20}
    facts:
      Glass: Dual gate, with an RGB stripe filter
      Grey levels: 256, from an 8-bit converter
      Assembly: Chip on glass
  - source: 3.2 Bump Dimension
    page: 8
    rows:
      - {name: Bump width,                typ: 14, unit: um, inferred: &no_unit The unit is not printed.}
      - {name: Bump length,               typ: 95, unit: um, inferred: *no_unit}
      - {name: Gap between bumps,         typ: 14, unit: um, inferred: *no_unit}
      - {name: Gap between rows of bumps, typ: 20, unit: um, inferred: *no_unit}
    facts:
      Alignment marks: Crosses at (-11812, -337) and (11812, -337)

link:
  - {source: 7.3 RGB Interface,  page: 50, kind: rgb,  bits: 8, timings: [hv-de, hv, de]}
  - {source: 7.4 LVDS Interface, page: 53, kind: lvds, bits: 8, lanes: 4, mapping: [vesa-24, jeida-24], timings: [lvds], about: LVDS_FMT chooses the mapping}

connectors:
  main:
    source: 6.1 Pin Function
    page: 41
    about: The pads by name, without the source and gate outputs. An unused input is tied to VDDI or DGND.
    numbered: false
    pins:
      - {name: SPI_I2C_SEL, io: input, strap: {low: I2C, high: 3-wire SPI}}
      - {name: CS,       io: input,         signal: cs, about: Held high with I2C}
      - {name: SDA,      io: bidirectional, signal: sda}
      - {name: SCL,      io: input,         signal: scl}
      - {name: GRB,      io: input,         signal: reset,   about: Active low}
      - {name: DISP,     io: input,         signal: display, about: Low is standby}
      - {name: HDIR,     io: input, strap: {low: right to left, high: left to right}}
      - {name: VDIR,     io: input, strap: {low: bottom to top, high: top to bottom}}
      - {name: AUTODL,   io: input, strap: {low: no refresh from OTP, high: refresh from OTP}}
      - {name: ENPROG,   io: input, strap: {low: OTP locked, high: OTP programmable}}
      - {name: BIST_EN,  io: input, strap: {low: video, high: self test}}
      - {name: INTF,     io: input, strap: {low: RGB, high: LVDS}}
      - {name: VDPOL,    io: input, strap: {low: positive VSYNC, high: negative VSYNC}}
      - {name: HDPOL,    io: input, strap: {low: positive HSYNC, high: negative HSYNC}}
      - {name: DCLKPOL,  io: input, strap: {low: rising edge, high: falling edge}}
      - {name: LVDS_FMT, io: input, strap: {low: VESA order or RGB, high: JEIDA order}}
      - {name: SWAP,     io: input, strap: {low: normal pairs or RGB, high: reversed pairs}}
      - {name: DR7..DR0, io: input, signal: red,   about: &lvds_low Held low with LVDS}
      - {name: DG7..DG0, io: input, signal: green, about: *lvds_low}
      - {name: DB7..DB0, io: input, signal: blue,  about: Also the LVDS pairs}
      - {name: DCLKP,    io: input, signal: clock, about: Also half of an LVDS pair}
      - {name: DCLKN,    io: input, about: "Half of an LVDS pair, and held low with RGB"}
      - {name: HSYNC,    io: input, signal: hsync, about: *lvds_low}
      - {name: VSYNC,    io: input, signal: vsync, about: *lvds_low}
      - {name: DE,       io: input, signal: de,    about: *lvds_low}
      - {name: VCOM,     io: output, may_float: true, about: To the common electrode of the glass}
      - {name: VDD,      io: power, supply: VDD}
      - {name: VDDI,     io: power, supply: VDDI}
      - {name: PVDD,     io: power, supply: PVDD}
      - {name: DGND,     io: ground}
      - {name: AGND,     io: ground}
      - {name: RGND,     io: ground}
      - {name: SGND,     io: ground}
      - {name: PGND,     io: ground}
      - {name: SVDD,     io: capacitor, about: Positive supply of the source drivers}
      - {name: SVCL,     io: capacitor, about: Negative supply of the source drivers}
      - {name: VGHS,     io: capacitor, about: Gate on voltage}
      - {name: VGL,      io: capacitor, about: Gate off voltage}
      - {name: AVDD1,    io: output, may_float: true, about: Positive supply of the gamma}
      - {name: AVCL1,    io: output, may_float: true, about: Negative supply of the gamma}
      - {name: VCC,      io: output, may_float: true, about: Monitor of the core supply}
      - {name: GVDD,     io: output, may_float: true, about: Positive grey reference}
      - {name: GVCL,     io: output, may_float: true, about: Negative grey reference}
      - {name: VGSP,     io: output, may_float: true, about: Monitor of the VCOM offset}
      - {name: ERR_OUT,  io: output, may_float: true, about: Error report}
      - {name: VPP,      io: nc}
      - {name: V20,      io: nc}
      - {name: TEST_I14..TEST_I0,   io: nc}
      - {name: TESTOUT13..TESTOUT0, io: nc}
      - {name: DUMMY,    io: nc}
    errata:
      - {printed: "AUTODL at 1Bh bit 2, and VDPOL, HDPOL and DCLKPOL at 19h bits 3, 2 and 0, in 6.2", used: the bits of 8.1, why: The summary of the registers has constants at those places., status: settled}
      - {printed: a pin PARA_SERI in section 12, used: no such pin, why: Neither the pad list nor the pin table has it., status: settled}

absolute:
  - source: 9.1 Absolute Maximum Ratings
    page: 70
    may_damage: true
    rows:
      - {symbol: VDD,  name: Analogue supply,    min: -0.3, max: +4.0,       unit: V}
      - {symbol: VDDI, name: I/O supply,         min: -0.3, max: +4.0,       unit: V}
      - {symbol: PVDD, name: Charge pump supply, min: -0.3, max: +4.0,       unit: V}
      - {symbol: VIN,  name: Logic input,        min: -0.3, max: VDDI + 0.3, unit: V}
      - {symbol: VOUT, name: Logic output,       min: -0.3, max: VDDI + 0.3, unit: V}
      - {symbol: TOPR, measures: operating_temperature, min: -30, max: +85,  unit: °C}
      - {symbol: TSTG, measures: storage_temperature,   min: -40, max: +125, unit: °C}
    facts:
      Supplies: VDD equals PVDD, and VDDI is no higher
      Highest input: 3.6 V, whatever VDDI is

electrical:
  - source: 9.2.1 Recommended Operating Range
    page: 71
    when: &bare "Ta = 25 °C, bare chip"
    rows:
      - symbol: VDD
        name: Analogue supply
        min: 3.3
        max: 3.6
        unit: V
        errata: &lowest_supply
          - printed: {min: 3.3, unit: V}
            used: 3.3 V, with a warning down to 3.0 V
            other: {min: 3.0}
            why: Note 3 of 9.1 allows 3.0 V, and every table is measured at 3.3 V.
            status: open
      - {symbol: VDDI, name: I/O supply,         min: 3.3, max: 3.6, unit: V, errata: *lowest_supply}
      - {symbol: PVDD, name: Charge pump supply, min: 3.3, max: 3.6, unit: V, errata: *lowest_supply}
  - source: 9.2.2 DC Characteristics for Digital Circuit
    page: 71
    when: *bare
    rows:
      - {symbol: Vih, name: Input high level,  min: 0.7VDDI,  max: VDDI,     unit: V, rating: VIN}
      - {symbol: Vil, name: Input low level,   min: DGND,     max: 0.3VDDI,  unit: V, rating: VIN}
      - {symbol: Voh, name: Output high level, min: VDDI-0.4, max: VDDI,     unit: V, rating: VOUT}
      - {symbol: Vol, name: Output low level,  min: DGND,     max: DGND+0.4, unit: V, rating: VOUT}
  - source: 9.2.3 DC Characteristics for Analog Circuit
    page: 71
    when: "no load, at 60 Hz"
    rows:
      - {symbol: VGH, name: Gate on voltage,   min: TBD, typ: TBD, max: TBD, unit: V}
      - {symbol: VGL, name: Gate off voltage,  min: TBD, typ: TBD, max: TBD, unit: V}
      - {symbol: Vod, name: Output deviation,            typ: TBD, max: TBD, unit: mV}
      - {symbol: Isc, name: Standby current,             typ: TBD,           unit: uA}
      - {symbol: Ioc, name: Operating current,           typ: TBD,           unit: mA}
  - source: 9.2.4 DC Characteristics for LVDS Receiver Circuit
    page: 72
    when: *bare
    rows:
      - {symbol: RxVTH,           name: Differential high threshold,                 max: 0.1,             unit: V, when: RxVCM = 1.2 V}
      - {symbol: RxVTL,           name: Differential low threshold,  min: -0.1,                            unit: V, when: RxVCM = 1.2 V}
      - {symbol: RxVIN,           name: Single-ended input,          min: 0,         max: VDD-1.0,         unit: V}
      - {symbol: RxVCM,           name: Common mode voltage,         min: 0.5 * VID, max: 2.4 - 0.5 * VID, unit: V}
      - {symbol: "|VID|", key: VID, name: Differential voltage,      min: 0.2,       max: 0.6,             unit: V}
      - {symbol: RVxliz,          name: Differential leakage,        min: -10,       max: 10,              unit: uA}
      - {symbol: IVDD_LVDS,       name: LVDS operating current,      typ: 10,        max: 15,              unit: mA}
      - {symbol: ISTBD_LVDS,      name: LVDS standby current,        typ: 10,        max: 50,              unit: uA}
      - {symbol: RID,             name: Termination,                 min: 90, typ: 100, max: 110,          unit: ohm}
  - source: 2 Features
    page: 6
    rows:
      - {symbol: GVDD, name: Positive grey reference, min: 4.960,  max: 5.968,  unit: V}
      - {symbol: GVCL, name: Negative grey reference, min: -4.480, max: -2.960, unit: V}
      - {symbol: VGSP, name: VCOM offset,             min: 0.24,   max: 1.504,  unit: V}
  - source: 10.1 External Component of Power Circuit
    page: 79
    when: X7R
    rows:
      - {symbol: C1, name: Capacitor on VDDI, typ: 2.2, unit: uF, when: not fitted by default}
      - {symbol: C2, name: Capacitor on VDD,  typ: 2.2, unit: uF, when: not fitted by default}
      - {symbol: C3, name: Capacitor on SVDD, typ: 2.2, unit: uF}
      - {symbol: C4, name: Capacitor on SVCL, typ: 2.2, unit: uF}
      - {symbol: C5, name: Capacitor on VGHS, typ: 2.2, unit: uF}
      - {symbol: C6, name: Capacitor on VGL,  typ: 2.2, unit: uF}
    facts:
      Voltage ratings: 6 V for C1 and C2, 10 V for C3 and C4, 25 V for C5 and C6
  - source: 12 Recommended Panel Routing Resistance
    page: 81
    rows:
      - {name: Supply wiring, max: < 1,  unit: ohm, firmness: recommended, when: "VDDI, VDD, PVDD, DGND, AGND, SGND, PGND"}
      - {name: Source wiring, max: < 3,  unit: ohm, firmness: recommended, when: "SVCL, SVDD, VCOM"}
      - {name: Other wiring,  max: < 50, unit: ohm, firmness: recommended}

ac:
  - source: 9.3.1 System Operation AC Characteristics
    page: 73
    rows:
      - {symbol: Tst,  name: Settling of a source output,   max: TBD, unit: us, when: "to 20 mV, into 6.8 kohm with 28.2 pF"}
      - {symbol: Tgst, name: Rise or fall of a gate output, max: TBD, unit: us, when: into 4.7 kohm with 29.8 pF}
  - source: 9.3.4 System Bus Timing for RGB Interface
    page: 77
    rows:
      - {symbol: Tcw, measures: clock_duty, min: 40, typ: 50, max: 60, unit: "%"}
      - {symbol: Thw, name: Width of HSYNC, min: 2, unit: DCLK}
      - symbol: Th
        measures: line_period
        min: 55
        typ: 60
        max: 65
        unit: us
        errata:
          - {answers: [typical], printed: {min: 55, typ: 60, max: 65, unit: us}, used: {min: "-", typ: "-", max: "-"}, why: "Every line that 7.3.4 allows lasts 30 to 39 us. One of 60 us would make 34 Hz.", status: settled}
      - {symbol: Tvst,  measures: vsync_setup, min: 12, unit: ns}
      - {symbol: Tvhd,  measures: vsync_hold,  min: 12, unit: ns}
      - {symbol: Thst,  measures: hsync_setup, min: 12, unit: ns}
      - {symbol: Thhd,  measures: hsync_hold,  min: 12, unit: ns}
      - {symbol: Tdsu,  measures: data_setup,  min: 12, unit: ns}
      - {symbol: Tdhd,  measures: data_hold,   min: 12, unit: ns}
      - {symbol: Tdest, measures: de_setup,    min: 12, unit: ns}
      - {symbol: Tdehd, measures: de_hold,     min: 12, unit: ns}

serial_ac:
  - source: 9.3.3 System Bus Timing for 3-Wire SPI Interface
    page: 75
    rows:
      - {symbol: Ts0,  measures: cs_setup,        min: 50,  unit: ns}
      - {symbol: Ts1,  measures: sda_setup,       min: 50,  unit: ns}
      - {symbol: Th0,  measures: cs_hold,         min: 50,  unit: ns}
      - {symbol: Th1,  measures: sda_hold,        min: 50,  unit: ns}
      - {symbol: Twh1, measures: scl_high,        min: 50,  unit: ns}
      - {symbol: Twl1, measures: scl_low,         min: 50,  unit: ns}
      - {symbol: Trh1, name: SCL high in a read,  min: 300, unit: ns}
      - {symbol: Trl1, name: SCL low in a read,   min: 300, unit: ns}
      - {symbol: Tw2,  measures: cs_gap,          min: 400, unit: ns}
  - source: 9.3.2 System Bus Timing for I2C Interface
    page: 74
    rows:
      - {symbol: FSCL,    name: I2C clock,                  max: 400, unit: KHz}
      - {symbol: TLOW,    name: I2C clock low,   min: 1300,           unit: ns}
      - {symbol: THIGH,   name: I2C clock high,  min: 600,            unit: ns}
      - {symbol: Tr,      name: I2C rise time,   min: 20,   max: 300, unit: ns, when: &load the minimum grows by 0.1 ns for each pF of Cb}
      - {symbol: Tf,      name: I2C fall time,   min: 20,   max: 300, unit: ns, when: *load}
      - {symbol: TSU;STA, name: I2C start setup, min: 600,            unit: ns}
      - {symbol: THD;STA, name: I2C start hold,  min: 600,            unit: ns}
      - {symbol: TSU;DAT, name: I2C data setup,  min: 100,            unit: ns}
      - {symbol: THD;DAT, name: I2C data hold,   min: 0,    max: 900, unit: ns}
      - {symbol: TSU;STO, name: I2C stop setup,  min: 600,            unit: ns}
      - {symbol: TBUF,    name: I2C bus free,    min: 100,            unit: ns}
      - {symbol: Cb,      name: I2C load of a line,         max: 400, unit: pF}
      - {symbol: TSW,     name: I2C spike that is ignored,  max: 50,  unit: ns}
    facts:
      I2C address: 0111100b, unless the OTP holds another
      I2C transfer: A register's address, then its value; a read restarts between the two

timings:
  hv-de:
    source: 7.3.4 Parallel 24-bit RGB Input Timing Table
    page: 52
    about: 24-bit parallel RGB with both syncs and data enable
    sync: hv
    edge: falling
    straps: {INTF: low, LVDS_FMT: low, SWAP: low, DCLKN: low}
    rows:
      - &clock    {symbol: Fclk,   measures: clock,         min: 23,  typ: 25,  max: 27,  unit: MHz}
      - &h_total  {symbol: Th,     measures: h_total,       min: 808, typ: 816, max: 896, unit: DCLK}
      - &h_active {symbol: Thdisp, measures: h_active,      fixed: 800,                   unit: DCLK}
      - &h_start  {symbol: Thbp,   measures: h_start,       min: 4,   typ: 8,   max: 48,  unit: DCLK}
      - &h_front  {symbol: Thfp,   measures: h_front_porch, min: 4,   typ: 8,   max: 48,  unit: DCLK}
      - &h_sync   {symbol: Thw,    measures: h_sync,        min: 2,   typ: 4,   max: 8,   unit: DCLK}
      - &v_total  {symbol: Tv,     measures: v_total,       min: 488, typ: 496, max: 504, unit: HSYNC}
      - &v_active {symbol: Tvdisp, measures: v_active,      fixed: 480,                   unit: HSYNC}
      - &v_start  {symbol: Tvbp,   measures: v_start,       min: 4,   typ: 8,   max: 12,  unit: HSYNC}
      - &v_front  {symbol: Tvfp,   measures: v_front_porch, min: 4,   typ: 8,   max: 12,  unit: HSYNC}
      - &v_sync   {symbol: Tvw,    measures: v_sync,        min: 2,   typ: 4,   max: 8,   unit: HSYNC}
    followers:
      - {field: HDPOL, measures: hsync_polarity}
      - {field: VDPOL, measures: vsync_polarity}
      - {field: DEPOL, measures: de_polarity}
    errata: &back_porch
      - {printed: "back porches that include a negative sync, and exclude a positive one, in the charts of 7.3", used: sync plus back porch for both, why: "Only then do the totals add up, and the syncs are negative after a reset.", status: open}
  hv:
    source: 7.3.4 Parallel 24-bit RGB Input Timing Table
    page: 52
    about: 24-bit parallel RGB, placed by the sync pulses
    sync: hv
    edge: falling
    straps: {INTF: low, LVDS_FMT: low, SWAP: low, DCLKN: low, DE: low}
    rows: [*clock, *h_total, *h_active, *h_start, *h_front, *h_sync, *v_total, *v_active, *v_start, *v_front, *v_sync]
    followers:
      - {field: HDPOL, measures: hsync_polarity}
      - {field: VDPOL, measures: vsync_polarity}
    errata: *back_porch
  de:
    source: 7.3.4 Parallel 24-bit RGB Input Timing Table
    page: 52
    about: 24-bit parallel RGB with data enable
    inferred: One table serves all three modes. With both syncs grounded, its rows for syncs and porches cannot apply.
    sync: de
    edge: falling
    straps: {INTF: low, LVDS_FMT: low, SWAP: low, DCLKN: low, HSYNC: low, VSYNC: low}
    rows: [*clock, *h_total, *h_active, *v_total, *v_active]
    followers:
      - {field: DEPOL, measures: de_polarity}
  lvds:
    source: 7.3.4 Parallel 24-bit RGB Input Timing Table
    page: 52
    about: The LVDS input, on its parallel side
    inferred: No table is printed for LVDS. Its pairs carry both syncs and data enable, so that of the RGB input is taken.
    sync: hv
    straps: {INTF: high, HSYNC: low, VSYNC: low, DE: low}
    rows: [*clock, *h_total, *h_active, *h_start, *h_front, *h_sync, *v_total, *v_active, *v_start, *v_front, *v_sync]

serial:
  source: 7.1 3-wire Serial Interface
  page: 46
  frame: [R/W, A6..A0, D7..D0]
  edge: rising
  long_frame: last
  latch: vsync
  readable: true
  errata:
    - {printed: A7 after R/W in the chart of 9.3.3, used: A6, why: The frame has 16 bits., status: settled}

registers:
  source: 8 Register List
  page: 54
  rows:
    - name: R01
      address: 01h
      reset: unknown
      fields:
        - {name: ID1, bits: 6..0, about: "The user's own number, kept in OTP"}
    - name: R02
      address: 02h
      reset: unknown
      fields:
        - {name: ID2, bits: 6..0, about: "The user's own number, kept in OTP"}
    - name: R03
      address: 03h
      reset: unknown
      fields:
        - {name: ID3, bits: 6..0, about: "The user's own number, kept in OTP"}
    - name: R04
      address: 04h
      reset: 78h
      fields:
        - {name: I2CID, bits: 6..0, about: "I2C address, kept in OTP"}
      errata:
        - {printed: "a default of 78h, and an address of 0111100b in 7.2.5", used: both as printed, why: 78h is that address with the write bit after it., status: open}
    - name: R05
      address: 05h
      reset: 40h
      fields:
        - {name: VMF, bits: 6..0, about: "Offset of VGSP, GVDD and GVCL", unit: mV, scale: {step: -16, points: {00h: +1024, 40h: 0, 7Fh: -1008}}}
    - name: R10
      address: 10h
      reset: 08h
      fields:
        - {name: GRB,  bits: 3, about: Global reset, role: global_reset, active: 0, codes: {0: reset, 1: normal}}
        - {name: DISP, bits: 0, about: Standby,      role: standby,      active: 0, codes: {0: standby, 1: run}}
    - name: R11
      address: 11h
      reset: 40h
      fields:
        - {name: CONTRAST,         bits: 7..0, about: Gain of all colours,    role: contrast,        scale: {step: 1/64, points: {00h: 0, 40h: 1, FFh: 3.984}}}
    - name: R12
      address: 12h
      reset: 40h
      fields:
        - {name: SUB_CONTRAST_R,   bits: 6..0, about: Further gain of red,    role: contrast_red,    scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
    - name: R13
      address: 13h
      reset: 40h
      fields:
        - {name: SUB_CONTRAST_B,   bits: 6..0, about: Further gain of blue,   role: contrast_blue,   scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
    - name: R14
      address: 14h
      reset: 40h
      fields:
        - {name: BRIGHTNESS,       bits: 7..0, about: Offset of all colours,  role: brightness,      scale: {step: 1, points: {00h: -64, 40h: 0, FFh: +191}}}
    - name: R15
      address: 15h
      reset: 40h
      fields:
        - {name: SUB_BRIGHTNESS_R, bits: 6..0, about: Further offset of red,  role: brightness_red,  scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}
    - name: R16
      address: 16h
      reset: 40h
      fields:
        - {name: SUB_BRIGHTNESS_B, bits: 6..0, about: Further offset of blue, role: brightness_blue, scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}
    - name: R17
      address: 17h
      reset: unknown
      fields:
        - {name: H_BLANKING, bits: 7..0, about: Horizontal back porch of the RGB input}
    - name: R18
      address: 18h
      reset: unknown
      fields:
        - {name: V_BLANKING, bits: 7..0, about: Vertical back porch of the RGB input}
    - name: R19
      address: 19h
      reset: 60h
      about: Write only
      fields:
        - {name: MVA_TN, bits: 7, about: Kind of glass,   codes: {0: TN, 1: VA}}
        - {name: VDIR,   bits: 6, about: Vertical scan,   role: mirror_vertical,   active: 0, codes: {0: bottom to top, 1: top to bottom}}
        - {name: HDIR,   bits: 5, about: Horizontal scan, role: mirror_horizontal, active: 0, codes: {0: right to left, 1: left to right}}
        - {name: SBGR,   bits: 4, about: Red and blue,    codes: {0: normal, 1: exchanged}}
    - name: R1B
      address: 1Bh
      reset: D7h
      about: Write only
      fields:
        - {name: VDPOL,   bits: 7, about: Polarity of VSYNC,       unit: polarity, values: {0: positive, 1: negative}}
        - {name: HDPOL,   bits: 6, about: Polarity of HSYNC,       unit: polarity, values: {0: positive, 1: negative}}
        - {name: DEPOL,   bits: 5, about: Polarity of data enable, unit: polarity, values: {0: positive, 1: negative}}
        - {name: DCLKPOL, bits: 4, about: Polarity of the clock,   role: invert_clock, active: 0, codes: {0: positive, 1: negative}}
      errata:
        - {printed: the address 19h in the table of 8.2.11, used: 1Bh, why: Its heading and the summary say 1Bh., status: settled}
    - name: R1C
      address: 1Ch
      reset: 0Ch
      about: Write only
      fields:
        - {name: ERP_EN, bits: 3, about: Error report}
        - {name: DL_EN,  bits: 2, about: Refresh from OTP}
      errata:
        - {printed: "the address 19h, a default of D7h, two low bits of 1 and the polarity fields, in 8.2.12", used: the row of the summary, why: That section is a copy of the one before it., status: settled}
    - name: R20
      address: 20h
      reset: unknown
      fields:
        - {name: RATIO1,   bits: 6..5, about: Gamma ratio of V248 to V255}
        - {name: VRF0P,    bits: 4..0, about: Gamma at V8}
      errata:
        - {printed: VRFP0P and VRFP0N in the table of 8.4.1, used: VRF0P and VRF0N, why: The summary and the descriptions have these names., status: settled}
    - name: R21
      address: 21h
      reset: unknown
      fields:
        - {name: PFP6_3,   bits: 6,    about: Bit 3 of PFP6}
        - {name: PFP0_3,   bits: 5,    about: Bit 3 of PFP0}
        - {name: VOS0P,    bits: 4..0, about: Gamma at V248}
    - name: R22
      address: 22h
      reset: unknown
      fields:
        - {name: PFP0,     bits: 7..5, about: Low bits of the gamma at V12}
        - {name: PKP0,     bits: 4..0, about: Gamma at V16}
    - name: R23
      address: 23h
      reset: unknown
      fields:
        - {name: PFP1,     bits: 7..5, about: Gamma at V64}
        - {name: PKP1,     bits: 4..0, about: Gamma at V32}
    - name: R24
      address: 24h
      reset: unknown
      fields:
        - {name: PFP2,     bits: 7..5, about: Gamma at V104}
        - {name: PKP2,     bits: 4..0, about: Gamma at V48}
    - name: R25
      address: 25h
      reset: unknown
      fields:
        - {name: PFP3,     bits: 7..5, about: Gamma at V128}
        - {name: PKP3,     bits: 4..0, about: Gamma at V80}
    - name: R26
      address: 26h
      reset: unknown
      fields:
        - {name: PFP4,     bits: 7..5, about: Gamma at V152}
        - {name: PKP4,     bits: 4..0, about: Gamma at V176}
    - name: R27
      address: 27h
      reset: unknown
      fields:
        - {name: PFP5,     bits: 7..5, about: Gamma at V192}
        - {name: PKP5,     bits: 4..0, about: Gamma at V208}
    - name: R28
      address: 28h
      reset: unknown
      fields:
        - {name: PFP6,     bits: 7..5, about: Low bits of the gamma at V244}
        - {name: PKP6,     bits: 4..0, about: Gamma at V224}
    - name: R29
      address: 29h
      reset: unknown
      fields:
        - {name: PKP7,     bits: 4..0, about: Gamma at V240}
    - name: R30
      address: 30h
      reset: unknown
      fields:
        - {name: RATIO2,   bits: 6..5, about: Gamma ratio of V0 to V8}
        - {name: VRF0N,    bits: 4..0, about: Gamma at V8}
      errata:
        - {printed: RATIO1 twice in the descriptions, used: RATIO2 for the second, why: Each other pair is listed in the order of its registers., status: open}
    - name: R31
      address: 31h
      reset: unknown
      fields:
        - {name: PFN6_3,   bits: 6,    about: Bit 3 of PFN6}
        - {name: PFN0_3,   bits: 5,    about: Bit 3 of PFN0}
        - {name: VOS0N,    bits: 4..0, about: Gamma at V248}
    - name: R32
      address: 32h
      reset: unknown
      fields:
        - {name: PFN0,     bits: 7..5, about: Low bits of the gamma at V12}
        - {name: PKN0,     bits: 4..0, about: Gamma at V16}
    - name: R33
      address: 33h
      reset: unknown
      fields:
        - {name: PFN1,     bits: 7..5, about: Gamma at V64}
        - {name: PKN1,     bits: 4..0, about: Gamma at V32}
    - name: R34
      address: 34h
      reset: unknown
      fields:
        - {name: PFN2,     bits: 7..5, about: Gamma at V104}
        - {name: PKN2,     bits: 4..0, about: Gamma at V48}
    - name: R35
      address: 35h
      reset: unknown
      fields:
        - {name: PFN3,     bits: 7..5, about: Gamma at V128}
        - {name: PKN3,     bits: 4..0, about: Gamma at V80}
    - name: R36
      address: 36h
      reset: unknown
      fields:
        - {name: PFN4,     bits: 7..5, about: Gamma at V152}
        - {name: PKN4,     bits: 4..0, about: Gamma at V176}
    - name: R37
      address: 37h
      reset: unknown
      fields:
        - {name: PFN5,     bits: 7..5, about: Gamma at V192}
        - {name: PKN5,     bits: 4..0, about: Gamma at V208}
    - name: R38
      address: 38h
      reset: unknown
      fields:
        - {name: PFN6,     bits: 7..5, about: Low bits of the gamma at V244}
        - {name: PKN6,     bits: 4..0, about: Gamma at V224}
    - name: R39
      address: 39h
      reset: unknown
      fields:
        - {name: PKN7,     bits: 4..0, about: Gamma at V240}
    - name: R40
      address: 40h
      reset: unknown
      fields:
        - {name: FIXED, bits: 6, reset: 1, about: Printed as a constant, codes: {1: one}}
        - {name: VRHP,  bits: 5..0, about: GVDD, unit: V, scale: {step: -16 mV, points: {00h: 5.9680, 10h: 5.7120, 20h: 5.4560, 30h: 5.2000, 3Fh: 4.9600}}}
    - name: R41
      address: 41h
      reset: unknown
      fields:
        - name: VRHN
          bits: 6..0
          about: GVCL
          unit: V
          values: {
            20h: -4.4800, 21h: -4.4640, 22h: -4.448, 23h: -4.4320, 24h: -4.4160, 25h: -4.4000, 26h: -4.3840, 27h: -4.3680,
            28h: -4.3520, 29h: -4.3360, 2Ah: -4.3200, 2Bh: -4.3040, 2Ch: -4.2880, 2Dh: -4.2720, 2Eh: -4.2560, 2Fh: -4.2400,
            30h: -4.2240, 31h: -4.2080, 32h: -4.1920, 33h: -4.1760, 34h: -4.1600, 35h: -4.1440, 36h: -4.1280, 37h: -4.1120,
            38h: -4.0960, 39h: -4.0800, 3Ah: -4.0640, 3Bh: -4.0480, 3Ch: -4.0320, 3Dh: -4.0160, 3Eh: -4.0000, 3Fh: -3.9840,
            40h: -3.9680, 41h: -3.9520, 42h: -3.9360, 43h: -3.9200, 44h: -3.9040, 45h: -3.8880, 46h: -3.8720, 47h: -3.8560,
            48h: -3.8400, 49h: -3.8240, 4Ah: -3.8080, 4Bh: -3.7920, 4Ch: -3.7760, 4Dh: -3.7600, 4Eh: -3.7440, 4Fh: -3.7280,
            50h: -3.7120, 51h: -3.6960, 52h: -3.6800, 53h: -3.6640, 54h: -3.6480, 55h: -3.6320, 56h: -3.6160, 57h: -3.6000,
            58h: -3.5840, 59h: -3.5680, 5Ah: -3.5520, 5Bh: -3.5360, 5Ch: -3.5200, 5Dh: -3.5040, 5Eh: -3.4880, 5Fh: -3.4720,
            60h: -3.4560, 61h: -3.4400, 62h: -3.4240, 63h: -3.4080, 64h: -3.3920, 65h: -3.3760, 66h: -3.3600, 67h: -3.3440,
            68h: -3.3280, 69h: -3.3120, 6Ah: -3.2960, 6Bh: -3.2800, 6Ch: -3.2640, 6Dh: -3.2480, 6Eh: -3.2320, 6Fh: -3.2160,
            70h: -3.2000, 71h: -3.1840, 72h: -3.1680, 73h: -3.1520, 74h: -3.1360, 75h: -3.1200, 76h: -3.1040, 77h: -3.0880,
            78h: -3.0720, 79h: -3.0560, 7Ah: -3.0400, 7Bh: -3.0240, 7Ch: -3.0080, 7Dh: -2.9920, 7Eh: -2.9760, 7Fh: -2.9600
          }
    - name: R45
      address: 45h
      reset: unknown
      fields:
        - {name: VGLS, bits: 7..4, about: "Gate off voltage, whose levels are TBD"}
        - {name: VGHS, bits: 3..0, about: "Gate on voltage, whose levels are TBD"}
    - name: R46
      address: 46h
      reset: unknown
      about: Equalising times of the source outputs, whose values are TBD
      fields:
        - {name: T4T, bits: 7..6}
        - {name: T3T, bits: 5..4}
        - {name: T2T, bits: 3..2}
        - {name: T1T, bits: 1..0}
    - name: R47
      address: 47h
      reset: unknown
      fields:
        - name: SOURCE_AP
          bits: 2..0
          about: Drive of the source outputs, weakest first
          codes: {0: level 1, 1: level 2, 2: level 3, 3: level 4, 4: level 5, 5: level 6, 6: level 7, 7: level 8}
    - name: R60
      address: 60h
      reset: 44h
      about: Write only
      fields:
        - {name: OTPEN, bits: 1, about: Programming of the OTP, codes: {0: disabled, 1: enabled}}
    - name: R65
      address: 65h
      reset: 00h
      about: Write only
      fields:
        - name: OTPACK
          bits: 7..0
          about: What to program into the OTP
          codes: {31h: ID1, 32h: ID2, 33h: ID3, 34h: I2C address, 3Ah: VCOM offset, 4Bh: command table 2, 5Ch: gamma}
          errata:
            - answers: [reset]
              printed: {codes: {31h: ID1, 32h: ID2, 33h: ID3, 34h: I2C address, 3Ah: VCOM offset, 4Bh: command table 2, 5Ch: gamma}}
              used: {codes: {00h: nothing, 31h: ID1, 32h: ID2, 33h: ID3, 34h: I2C address, 3Ah: VCOM offset, 4Bh: command table 2, 5Ch: gamma}}
              why: The default of 00h is not listed, and can only program nothing.
              status: settled
    - name: R66
      address: 66h
      reset: unknown
      fields:
        - {name: VMF_OTP_TIME, bits: 2..0, access: read_only, about: How often VMF can be programmed}
    - name: R67
      address: 67h
      reset: unknown
      fields:
        - {name: CMD2_OTP_TIME, bits: 2..0, access: read_only, about: How often registers 40h to 47h can be programmed}
    - name: R68
      address: 68h
      reset: unknown
      fields:
        - {name: GAMMA_OTP_TIME, bits: 2..0, access: read_only, about: How often the gamma can be programmed}
    - name: R69
      address: 69h
      reset: unknown
      fields:
        - {name: ID1_OTP_TIME, bits: 2..0, access: read_only, about: How often ID1 can be programmed}
    - name: R6A
      address: 6Ah
      reset: unknown
      fields:
        - {name: ID2_OTP_TIME, bits: 2..0, access: read_only, about: How often ID2 can be programmed}
    - name: R6B
      address: 6Bh
      reset: unknown
      fields:
        - {name: ID3_OTP_TIME, bits: 2..0, access: read_only, about: How often ID3 can be programmed}
    - name: R6C
      address: 6Ch
      reset: unknown
      fields:
        - {name: I2CID_OTP_TIME, bits: 2..0, access: read_only, about: How often I2CID can be programmed}

sequences:
  power_on:
    purpose: power_on
    source: 7.1 3-wire Serial Interface and 11.1 Power On Sequence
    inferred: The chart raises the DISP pin; this sets the bit of that name. The wait before the first word is printed.
    steps: [{wait: 100 ms}, {R10: 09h}, {wait: 250 ms}]
  power_off:
    purpose: power_off
    source: 11.2 Power Off Sequence
    inferred: The chart lowers the DISP pin; this clears the bit of that name. The wait is printed.
    steps: [{R10: 08h}, {wait: 100 ms}]

power_sequence:
  - source: 9.3.1 System Operation AC Characteristics
    page: 73
    rows:
      - {symbol: TPOR, name: Rise time of VDD, max: 20, unit: ms, when: from zero to 99 % of it}
  - source: 7.1 3-wire Serial Interface
    page: 46
    rows:
      - {name: Reset to the first serial word, min: 100, unit: ms}

waits:
  - {symbol: T0, key: T0_VDD,  after: VDD.on,        before: GRB.rise,     needed: true, min: 0 ms,   source: &power_on 11.1 Power On Sequence, page: 80}
  - {symbol: T0, key: T0_VDDI, after: VDDI.on,       before: GRB.rise,     needed: true, min: 0 ms,   source: *power_on, page: 80}
  - {symbol: T0, key: T0_PVDD, after: PVDD.on,       before: GRB.rise,     needed: true, min: 0 ms,   source: *power_on, page: 80}
  - {symbol: T1, key: T1_on,   after: GRB.rise,      before: DISP.rise,    needed: true, min: 10 ms,  source: *power_on, page: 80}
  - {symbol: T2,               after: video.on,      before: backlight.on, needed: true, min: 250 ms, source: *power_on, page: 80}
  - {symbol: T0, key: T0_off,  after: backlight.off, before: DISP.fall,    needed: true, min: 5 ms,   source: &power_off 11.2 Power Off Sequence, page: 80}
  - {symbol: T1, key: T1_off,  after: DISP.fall,     before: video.off,    needed: true, min: 100 ms, source: *power_off, page: 80, inferred: "The table counts to the end of the discharge, where the chart stops the video."}
  - {                          after: video.off,     before: VDD.off,      needed: true,              source: *power_off, page: 80}
  - {symbol: tRSTW,            after: GRB.fall,      before: GRB.rise,                   min: 10 us, typ: 50 us, source: 9.3.1 System Operation AC Characteristics, page: 73}

grids:
  lvds_pins:
    source: 6.1 Pin Function
    page: 43
    about: The LVDS signal at each pad, by the level of SWAP
    columns: [low, high]
    rows:
      - {name: DCLKN, cells: [DCLKN, RX3P]}
      - {name: DCLKP, cells: [DCLKP, RX3N]}
      - {name: DB0,   cells: [RX0N, DCLKP]}
      - {name: DB1,   cells: [RX0P, DCLKN]}
      - {name: DB2,   cells: [RX1N, RX2P]}
      - {name: DB3,   cells: [RX1P, RX2N]}
      - {name: DB4,   cells: [RX2N, RX1P]}
      - {name: DB5,   cells: [RX2P, RX1N]}
      - {name: DB6,   cells: [RX3N, RX0P]}
      - {name: DB7,   cells: [RX3P, RX0N]}

unknown:
  Start in sync mode: H_BLANKING and V_BLANKING set the back porches, but their defaults are TBD and their steps are not given.
  OTP defaults: The gamma, the voltages, the drive and the IDs come from OTP, which the maker of the module programs.
  Pins and registers: A register overrides its pin, but nothing says from when. The polarities here are those of the registers after a reset.
  LVDS timing: The charts of 9.3.5 have no values.
  Other addresses: They must not be used, and nothing says what they do.
  OTP programming: Its steps and waits are not given.
  Pads: The numbers and coordinates of the 1990 pads in section 4 concern the maker of the glass, and are not transcribed.
