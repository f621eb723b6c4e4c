# yaml-language-server: $schema=schema.json
# Model-transcribed from the OCR text of the datasheet, without its figures.
format: 1
panel:
  vendor: AU Optronics
  model: A025CN05
  revision: "0.3"
  date: 2010-12-24
  about: 2.5-inch 480 x 240 delta module with an 8-bit input

revisions:
  - {version: "0.0", date: 2010-11-11, changes: First draft}
  - {version: "0.1", date: 2010-11-24, changes: Register table added}
  - {version: "0.2", date: 2010-12-22, changes: "New pin assignment, outline and application circuit"}
  - version: "0.3"
    date: 2010-12-25
    changes: New pitch of the cable in the outline
    errata:
      - {answers: [revision], printed: "version 0.3, dated a day later than the cover", used: both as printed, why: Nothing depends on it., status: open}

constants: {GND: 0 V}

physical:
  - source: A Physical specifications
    rows:
      - {name: Columns,       measures: columns,       fixed: 480, when: dots}
      - {name: Rows,          measures: rows,          fixed: 240}
      - {name: Active width,  measures: active_width,  typ: 50.88, unit: mm}
      - {name: Active height, measures: active_height, typ: 38.16, unit: mm}
      - {name: Diagonal,      measures: diagonal,      typ: 2.5,   unit: inch}
      - {name: Pitch x,       measures: pitch_x,       typ: 106,   unit: um}
      - {name: Pitch y,       measures: pitch_y,       typ: 159,   unit: um}
      - {name: Width,                                  typ: 57.48, unit: mm}
      - {name: Height,                                 typ: 48.51, unit: mm}
      - {name: Depth,                                  typ: 2.6,   unit: mm}
      - {name: Weight,                                 typ: 10.9 (TBD), unit: g}
    facts:
      Model version: V0
      Part number: 97.02A49.000
      Planned lifetime: June 2011 to December 2012, phased out from June 2012
      End of life: June 2012
      Colour filter: RGB delta
      Surface: Hard coating, 3H
    errata:
      - {printed: an end of life six months before the end of the planned lifetime, used: both as printed, why: It may be the start of the phase-out., status: open}

connectors:
  main:
    source: B.1 Pin assignment
    pins:
      - {pin: 1,  name: VCOM,  io: input,     about: Voltage of the common electrode}
      - {pin: 2,  name: VGL,   io: capacitor, about: Negative gate supply}
      - {pin: 3,  name: C4P,   io: capacitor, about: Charge pump}
      - {pin: 4,  name: C4M,   io: capacitor, about: Charge pump}
      - {pin: 5,  name: VGH,   io: capacitor, about: Positive gate supply}
      - {pin: 6,  name: FRP,   io: output,    about: Frame polarity for VCOM}
      - {pin: 7,  name: VCAC,  io: capacitor, about: Amplitude of VCOM}
      - {pin: 8,  name: Vint3, io: capacitor, about: Intermediate pump voltage}
      - {pin: 9,  name: C3P,   io: capacitor, about: Charge pump}
      - {pin: 10, name: C3M,   io: capacitor, about: Charge pump}
      - {pin: 11, name: Vint2, io: capacitor, about: Intermediate pump voltage}
      - {pin: 12, name: C2P,   io: capacitor, about: Charge pump}
      - {pin: 13, name: C2M,   io: capacitor, about: Charge pump}
      - {pin: 14, name: Vint1, io: capacitor, about: Intermediate pump voltage}
      - {pin: 15, name: C1P,   io: capacitor, about: Charge pump}
      - {pin: 16, name: C1M,   io: capacitor, about: Charge pump}
      - {pin: 17, name: PGND,  io: ground,    about: Ground of the charge pump}
      - {pin: 18, name: PVDD,  io: power,     supply: PVDD, about: Supply of the charge pump}
      - {pin: 19, name: DRV,   io: output,    about: Gate of the boost transistor}
      - {pin: 20..21, name: LED+, io: power,  signal: led_anode}
      - {pin: 22, name: FB,    io: power,     signal: led_cathode, about: Also the feedback input of the boost converter}
      - {pin: 23..24, name: GND, io: ground}
      - {pin: 25, name: VCC,   io: power,     supply: VCC, about: Digital supply}
      - {pin: 26, name: CS,    io: input,     signal: cs}
      - {pin: 27, name: SDA,   io: bidirectional, signal: sda}
      - {pin: 28, name: SCL,   io: input,     signal: scl}
      - {pin: 29, name: HSYNC, io: input,     signal: hsync}
      - {pin: 30, name: VSYNC, io: input,     signal: vsync}
      - {pin: 31, name: DCLK,  io: input,     signal: clock}
      - {pin: 32..39, name: D7..D0, io: input, signal: data}

absolute:
  - source: B.2 Absolute maximum ratings
    rows:
      - {symbol: VCC,   name: Digital supply,     min: -0.5, max: 7.0, unit: V}
      - {symbol: PVDD,  name: Charge pump supply, min: -0.5, max: 7.0, unit: V}
      - {symbol: D0~D7, key: data, name: Data input voltage, min: -0.3, max: 3.6, unit: V}
      - {symbol: VCOM,  name: VCOM DC voltage,    min: -2.9, max: 5.2, unit: V}
      - {symbol: Topa,  measures: operating_temperature, min: 0,   max: 60, unit: °C}
      - {symbol: Tstg,  measures: storage_temperature,   min: -25, max: 70, unit: °C}

electrical:
  - source: B.3.1 Typical operating conditions
    rows:
      - {symbol: VCC,  name: Digital supply,       min: 2.7,       typ: 3.3,   max: 3.6,       unit: V}
      - {symbol: PVDD, name: Charge pump supply,   min: 3.0,       typ: 3.3,   max: 3.6,       unit: V}
      - {symbol: VGH,  name: Positive gate supply, min: 11.0,      typ: 12.5,  max: 14.0,      unit: V}
      - {symbol: VGL,  name: Negative gate supply, min: -14.0,     typ: -12.5, max: -11.0,     unit: V}
      - {symbol: VOH,  name: Output high level,    min: VCC - 0.4,             max: VCC,       unit: V}
      - {symbol: VOL,  name: Output low level,     min: GND,                   max: GND + 0.4, unit: V}
      - {symbol: VIH,  name: Input high level,     min: 0.7 * VCC,             max: VCC,       unit: V, rating: data}
      - {symbol: VIL,  name: Input low level,      min: GND,                   max: 0.3 * VCC, unit: V, rating: data}
      - {symbol: VCAC, name: VCOM amplitude,                       typ: 5.0,                   unit: V}
      - {symbol: VCDC, name: VCOM DC level,                        typ: TBD,                   unit: V, rating: VCOM}
      - {symbol: VDRV, name: DRV output voltage,   min: 0,                     max: PVDD,      unit: V}
      - {name: Pull resistor, typ: 700, unit: kohm, source: B.1 Pin assignment}
  - source: B.3.2 Current characteristics
    when: supplies at 3.3 V
    rows:
      - symbol: IVCC
        name: Digital current
        min: 1
        typ: 0.1 (TBD)
        max: 0.3
        unit: mA
        when: UPS052 at 24.54 MHz
        pin: {VCC: 26}
        errata:
          - {answers: [order], printed: {min: 1, unit: mA}, used: {min: "-"}, why: "It is above the maximum, and is likely a misread dash.", status: settled}
          - {answers: [pin_citation], printed: {pin: {VCC: 26}}, used: {pin: {VCC: 25}}, why: The pin table has CS on 26., status: settled}
      - symbol: IPVDD
        name: Charge pump current
        typ: 4 (TBD)
        max: 8
        unit: mA
        when: UPS052 at 24.54 MHz
        pin: {PVDD: 19}
        errata:
          - {answers: [pin_citation], printed: {pin: {PVDD: 19}}, used: {pin: {PVDD: 18}}, why: The pin table has DRV on 19., status: settled}
      - {symbol: IOH, name: Output high current, typ: -10 (TBD), unit: mA}
      - symbol: IOL
        name: Output low current
        typ: -10 (TBD)
        unit: mA
        errata:
          - {printed: {typ: -10 (TBD), unit: mA}, used: as printed, other: {typ: 10 (TBD)}, why: A low output sinks what a high one sources; the signs should differ., status: open}
      - {symbol: IPVDD, key: IPVDD_standby, name: Charge pump current, unit: uA, when: standby, current: standby}
      - {symbol: IVCC,  key: IVCC_standby,  name: Digital current,     unit: uA, when: standby, current: standby}
      - {symbol: IDRV,  name: DRV output current, typ: 5 (TBD), unit: mA, when: VCC = 3.0 V and DRV = 0.7 V, inferred: The row lacks a cell; the value is taken as typical like those above it.}

backlight:
  - source: B.3.3 LED driving conditions
    rows:
      - {symbol: IL, name: LED current, typ: 25 (TBD),  unit: mA}
      - {symbol: VL, name: LED voltage, typ: 6.4 (TBD), unit: V}

ac:
  - source: B.4a Digital Signal AC Characteristic
    rows:
      - {symbol: Tcwh/Tcwl, key: duty, measures: clock_duty, min: 40, typ: 50, max: 60, unit: "%"}
      - {symbol: Tvst, measures: vsync_setup, min: 12, unit: ns}
      - {symbol: Tvhd, measures: vsync_hold,  min: 12, unit: ns}
      - {symbol: Thst, measures: hsync_setup, min: 12, unit: ns}
      - {symbol: Thhd, measures: hsync_hold,  min: 12, unit: ns}
      - {symbol: Tdsu, measures: data_setup,  min: 12, unit: ns}
      - {symbol: Tdhd, measures: data_hold,   min: 12, unit: ns}
      - symbol: Thsw
        measures: h_sync
        min: 1
        typ: 1
        max: 254
        unit: clk
        errata:
          - {answers: [conflict], numbers: [254, 96], printed: "at most 254 clocks here, and 96 in every timing", used: both limits, why: Meeting both satisfies either table., status: settled}
      - symbol: Tvsw
        measures: v_sync
        min: 1
        typ: 1
        max: 6 lines
        unit: clk
        errata:
          - {answers: [conflict], numbers: [1], printed: "typically 1 clock here, and 1 line in every timing", used: the range of this row, why: Both typical values are inside it., status: settled}
  - source: B.4d-2 CCIR656 decoding
    facts:
      Timing code: FF 00 00, then the bits 1, F, V, H, V^H, F^H, F^V and F^V^H; H is 1 at the end of the picture
      Blanking data: 80h and 10h in turn

serial_ac:
  - source: B.5 Serial control interface AC characteristic
    rows:
      - {symbol: tS0,  measures: cs_setup,  min: 50,  unit: ns}
      - {symbol: tS1,  measures: sda_setup, min: 50,  unit: ns}
      - {symbol: tH0,  measures: cs_hold,   min: 50,  unit: ns}
      - {symbol: tH1,  measures: sda_hold,  min: 50,  unit: ns}
      - {symbol: tWL1, measures: scl_low,   min: 50,  unit: ns}
      - {symbol: tWH1, measures: scl_high,  min: 50,  unit: ns}
      - {symbol: tW2,  measures: cs_gap,    min: 400, unit: ns}

link: {source: B.1 Pin assignment, kind: rgb, about: Eight data lines that carry the colours in turn, bits: 8}

timings:
  ups051:
    source: B.4b UPS051 Timing conditions
    about: One colour dot per clock
    sync: hv
    pixels: dots
    clocks_per_pixel: 3
    rows:
      - {symbol: 1/tDCLK, measures: clock,                min: 8.1,   typ: 9.7,   max: 11.3,  unit: MHz}
      - symbol: tH
        measures: h_total
        min: 572
        typ: 617
        max: 695
        unit: clk
        errata:
          - {answers: [room], numbers: [572, 580], printed: a minimum of 572 clocks, used: "as printed, with all other rows", why: "With DDL at its reset the picture needs 580 clocks, so this minimum takes an earlier start.", status: settled}
      - {symbol: thd,     measures: h_active,             fixed: 480,                         unit: clk}
      - {symbol: thbp,    measures: h_start,              min: 84,    typ: 100,   max: 115,   unit: clk}
      - symbol: thfp
        measures: h_front_porch
        min: 8
        unit: clk
        firmness: tbd
        inferred: Note 1 demands a minimum, but the cell is only tH - thd - thbp. The shortest line leaves 8 clocks after the earliest start.
      - {symbol: thsw,    measures: h_sync,               min: 1,     typ: 1,     max: 96,    unit: clk}
      - symbol: tV
        measures: v_total
        min: 247.5
        typ: 262.5
        max: 277.5
        unit: lines
        errata:
          - &shortest_field {answers: [room], numbers: [247.5, 253], printed: a minimum of 247.5 lines, used: "as printed, with all other rows", why: "With HDL at its reset the picture needs 253 lines, so this minimum takes an earlier start.", status: settled}
      - {symbol: tvd,     measures: v_active,             fixed: 240,                         unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,  min: 6,     typ: 13,    max: 21,    unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even, min: 6.5,   typ: 13.5,  max: 21.5,  unit: lines}
      - symbol: tvfp
        measures: v_front_porch
        min: 1
        unit: lines
        firmness: tbd
        inferred: Note 2 demands a minimum, but the cell is only tV - tvd - tvbp. The shortest even field leaves 1 line after the earliest start.
      - {symbol: tvsw,    measures: v_sync,                           typ: 1,                 unit: lines}
      - {measures: scan,       min: progressive, max: interlaced}
      - {measures: frame_rate, min: 50, unit: Hz, firmness: recommended}
    followers:
      - {field: DDL, measures: h_start, base: 100, inferred: The range of thbp is exactly that of DDL about the typical value.}
      - {field: HDL, measures: v_start, base: 13,  inferred: The range of tvbp is exactly that of HDL about the typical value.}
  ups052-320:
    source: B.4c-1 UPS052 320 mode
    about: 320 RGB pixels per line, four clocks each
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                min: 20.47, typ: 24.55, max: 28.66, unit: MHz, also: [{source: the table of SEL, typ: 24.54}]}
      - symbol: tH
        measures: h_total
        min: 1524
        typ: 1560
        max: 1647
        unit: clk
        errata:
          - {answers: [room], numbers: [1524, 1532], printed: a minimum of 1524 clocks, used: "as printed, with all other rows", why: "With DDL at its reset the picture needs 1532 clocks, so this minimum takes an earlier start.", status: settled}
      - {symbol: thd,     measures: h_active,             fixed: 1280,                        unit: clk}
      - {symbol: thbp,    measures: h_start,              min: 236,   typ: 252,   max: 267,   unit: clk}
      - {symbol: thfp,    measures: h_front_porch,        equals: tH - thd - thbp,            unit: clk}
      - {symbol: thsw,    measures: h_sync,               min: 1,     typ: 1,     max: 96,    unit: clk}
      - symbol: tV
        measures: v_total
        min: 247.5
        typ: 262.5
        max: 277.5
        unit: lines
        errata:
          - *shortest_field
      - {symbol: tvd,     measures: v_active,             fixed: 240,                         unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,  min: 6,     typ: 13,    max: 21,    unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even, min: 6.5,   typ: 13.5,  max: 21.5,  unit: lines}
      - {symbol: tvfp,    measures: v_front_porch,        equals: tV - tvd - tvbp,            unit: lines}
      - {symbol: tvsw,    measures: v_sync,                           typ: 1,                 unit: lines}
      - {measures: scan,       min: progressive, max: interlaced}
      - {measures: frame_rate, min: 50, unit: Hz, firmness: recommended}
    followers: &ups052_followers
      - {field: DDL, measures: h_start, base: 252, inferred: The range of thbp is exactly that of DDL about the typical value.}
      - {field: HDL, measures: v_start, base: 13,  inferred: The range of tvbp is exactly that of HDL about the typical value.}
    conflicts: {PAL: PAL}
    errata:
      - {answers: [reprint], numbers: [24.55, 24.54], printed: "24.55 MHz here, and 24.54 MHz for SEL and the currents", used: the range of this table, why: Both are roundings of 24.545 MHz., status: settled}
      - {printed: a garbled period for the even field in all three timings, used: that of the odd field, why: "One cell spans both fields, and its second reading differs only by misread digits.", status: settled}
  ups052-360:
    source: B.4c-2 UPS052 360 mode
    about: 360 RGB pixels per line, four clocks each
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                min: 22.5,  typ: 27,    max: 31.5,  unit: MHz}
      - symbol: tH
        measures: h_total
        min: 1684
        typ: 1716
        max: 1807
        unit: clk
        errata:
          - {answers: [room], numbers: [1684, 1692], printed: a minimum of 1684 clocks, used: "as printed, with all other rows", why: "With DDL at its reset the picture needs 1692 clocks, so this minimum takes an earlier start.", status: settled}
      - {symbol: thd,     measures: h_active,             fixed: 1440,                        unit: clk}
      - {symbol: thbp,    measures: h_start,              min: 236,   typ: 252,   max: 267,   unit: clk}
      - {symbol: thfp,    measures: h_front_porch,        equals: tH - thd - thbp,            unit: clk}
      - {symbol: thsw,    measures: h_sync,               min: 1,     typ: 1,     max: 96,    unit: clk}
      - symbol: tV
        measures: v_total
        min: 247.5
        typ: 262
        max: 277.5
        unit: lines
        errata:
          - *shortest_field
          - {answers: [total], printed: {typ: 262, unit: lines}, used: {typ: 262.5}, why: "The other timings say 262.5, as do this one's porches by their half lines.", status: settled}
      - {symbol: tvd,     measures: v_active,             fixed: 240,                         unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,  min: 6,     typ: 13,    max: 21,    unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even, min: 6.5,   typ: 13.5,  max: 21.5,  unit: lines}
      - {symbol: tvfp,    measures: v_front_porch,        equals: tV - tvd - tvbp,            unit: lines}
      - {symbol: tvsw,    measures: v_sync,                           typ: 1,                 unit: lines}
      - {measures: scan,       min: progressive, max: interlaced}
      - {measures: frame_rate, min: 50, unit: Hz, firmness: recommended}
    followers: *ups052_followers
    conflicts: {PAL: PAL}
  ccir656:
    source: B.4d CCIR656 Timing conditions
    about: BT.656 with 525 lines
    sync: embedded
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {measures: clock,    typ: 27,      unit: MHz, source: B.5.4 R3}
      - {measures: h_total,  typ: 1716,    unit: clk, inferred: The figure is lost; this is the line of BT.656.}
      - {measures: h_active, fixed: 1440,  unit: clk, inferred: The figure is lost; this is the line of BT.656.}
      - {measures: v_total,  fixed: 262.5, unit: lines}
      - {measures: v_active, fixed: 240,   unit: lines}
      - {measures: scan,     fixed: interlaced}
    lines:
      - {lines: 1..3,     f: 1, v: 1}
      - {lines: 4..22,    f: 0, v: 1}
      - {lines: 23..262,  f: 0, v: 0}
      - {lines: 263..265, f: 0, v: 1}
      - {lines: 266..285, f: 1, v: 1}
      - {lines: 286..525, f: 1, v: 0}
    shifts:
      - {when: {FRAD: odd},  even: +1}
      - {when: {FRAD: even}, odd: +1}
    advised: {HDL: +4}
    conflicts: {PAL: PAL}

ycbcr:
  source: B.4d-3 CCIR656 to RGB conversion
  luma_gain: 1.164
  luma_offset: 16
  red_cr: 1.596
  green_cr: -0.813
  green_cb: -0.392
  blue_cb: 2.017

serial:
  source: B.5.1 and B.5.2 Serial control interface
  frame: [A3..A0, R/W, D10..D0]
  edge: rising
  long_frame: first
  latch: vsync
  readable: true

registers:
  source: B.5.3 and B.5.4 Registers
  rows:
    - name: R0
      address: 0x0
      reset: 0xD
      fields:
        - {name: GRB,  bits: 3, reset: 1, about: Global reset,  role: global_reset,  active: 0, codes: {0: reset, 1: normal}}
        - {name: STB,  bits: 2, reset: 1, about: Standby,       role: standby,       active: 0, codes: {0: standby, 1: run}}
        - {name: SHDB, bits: 1, reset: 0, about: Backlight PWM, role: backlight_off, active: 0, codes: {0: "off", 1: "on"}}
        - {name: SHCB, bits: 0, reset: 1, about: Charge pump,   role: pump_off,      active: 0, codes: {0: "off", 1: "on"}}
    - name: R1
      address: 0x2
      reset: 0x1
      fields:
        - name: SWD
          bits: 5..3
          reset: 0b000
          about: Colour order of the outputs on odd lines, then on even lines
          ignored_in: [ups051]
          codes: {0b000: RGB GBR, 0b001: GBR BRG, 0b01X: BRG RGB, 0b100: GBR RGB, 0b101: BRG GBR, 0b11X: RGB BRG}
        - {name: DITHB, bits: 2, reset: 0, about: Dithering to 8 bits; without it the last 2 are dropped, codes: {0: "on", 1: "off"}}
        - {name: PFON,  bits: 1, reset: 0, about: Pre-filter,       ignored_in: [ups051], codes: {0: "off", 1: "on"}}
        - {name: DAST,  bits: 0, reset: 1, about: Data arrangement; not on 280 x 222 glass, ignored_in: [ups051], codes: {0: stripe, 1: delta}}
    - name: R2
      address: 0x4
      reset: 0x3
      fields:
        - {name: FPOL, bits: 3, reset: 0, about: Polarity of FRP, codes: {0: normal, 1: inverted}}
        - {name: UD,   bits: 1, reset: 1, about: Vertical scan,   role: mirror_vertical,   active: 0, codes: {0: bottom to top, 1: top to bottom}}
        - {name: SHL,  bits: 0, reset: 1, about: Horizontal scan, role: mirror_horizontal, active: 0, codes: {0: right to left, 1: left to right}}
    - name: R3
      address: 0x6
      reset: 0x1
      fields:
        - {name: PALM, bits: 4, reset: 0, about: Lines taken from a PAL field, ignored_in: [ups051], unit: lines, values: {0: 280, 1: 288}}
        - {name: PAL,  bits: 3, reset: 0, about: Video standard, ignored_in: [ups051], codes: {0: NTSC, 1: PAL}}
        - name: SEL
          bits: 2..0
          reset: 1h
          about: Input format; the 320 and 640 ones run at 24.54 MHz, the 360 and 720 ones at 27 MHz; the YUV widths are inferred from those clocks
          codes: {0b000: UPS051, 0b001: UPS052-320, 0b010: UPS052-360, 0b011: YUV640 A, 0b100: YUV720 A, 0b101: YUV640 B, 0b110: YUV720 B, 0b111: CCIR656}
    - name: R4
      address: 0x8
      reset: 0x0
      fields:
        - name: DDL
          bits: 4..0
          reset: 0h
          about: Horizontal delay of the data
          unit: clk
          values: {
            0b00000: 0,  0b00001: +1,  0b00010: +2,  0b00011: +3,  0b00100: +4,  0b00101: +5,  0b00110: +6,  0b00111: +7,
            0b01000: +8, 0b01001: +9,  0b01010: +10, 0b01011: +11, 0b01100: +12, 0b01101: +13, 0b01110: +14, 0b01111: +15,
            0b10000: -1, 0b10001: -2,  0b10010: -3,  0b10011: -4,  0b10100: -5,  0b10101: -6,  0b10110: -7,  0b10111: -8,
            0b11000: -9, 0b11001: -10, 0b11010: -11, 0b11011: -12, 0b11100: -13, 0b11101: -14, 0b11110: -15, 0b11111: -16}
    - name: R5
      address: 0xA
      reset: 0x0
      fields:
        - {name: FRAD, bits: 5..4, reset: 0h, about: Which field starts a line before the other, when: {SEL: CCIR656}, codes: {0b00: neither, 0b01: odd, 0b10: even}}
        - name: HDL
          bits: 3..0
          reset: 0h
          about: Vertical delay of the data
          unit: lines
          values: {
            0b0000: 0,  0b0001: +1, 0b0010: +2, 0b0011: +3, 0b0100: +4, 0b0101: +5, 0b0110: +6, 0b0111: +7,
            0b1000: +8, 0b1001: -1, 0b1010: -2, 0b1011: -3, 0b1100: -4, 0b1101: -5, 0b1110: -6, 0b1111: -7}
    - name: R6
      address: 0xC
      reset: 0x6
      fields:
        - name: VCSL
          bits: 2..0
          reset: 6h
          about: Amplitude of VCOM, to within 0.1 V
          unit: V
          limit: VCAC
          values: {0b000: 4.4, 0b001: 4.5, 0b010: 4.6, 0b011: 4.7, 0b100: 4.8, 0b101: 4.9, 0b110: 5.0, 0b111: 5.1}
    - name: R7
      address: 0xE
      reset: 0x3
      fields:
        - {name: GAMSEL, bits: 4, reset: 0, about: Gamma table, codes: {0: GAM1, 1: GAM2}}
        - {name: VLNC,   bits: 2, reset: 0, about: Lines shown; not on 280 x 222 glass, ignored_in: [ups051], unit: lines, values: {0: 240, 1: 234}}
        - {name: AVGY,   bits: 1, reset: 1, about: Luma samples used for YUV, ignored_in: [ups051, ups052-320, ups052-360], codes: {0: odd only, 1: both}}
        - {name: DMDA,   bits: 0, reset: 1, about: Delta alignment of the data, ignored_in: [ups051], codes: {0: plain, 1: aligned}}
    - name: T0
      address: 0x1
      reset: 0x4
      fields:
        - name: AVDDADJ
          bits: 7..5
          reset: 0h
          about: Voltage of AVDD
          unit: V
          values: {0b000: 4.3, 0b001: 4.4, 0b010: 4.5, 0b011: 4.6, 0b100: 4.7, 0b101: 4.8, 0b110: 4.9, 0b111: 5.0}
        - {name: PDTY, bits: 4..3, reset: 0h, about: Duty of the backlight converter, unit: "%", values: {0b00: 75, 0b01: 55, 0b10: 60, 0b11: 65}}
        - name: FBV
          bits: 2..0
          reset: 4h
          about: Feedback voltage of the backlight converter
          unit: V
          values: {0b000: 0.4, 0b001: 0.45, 0b010: 0.5, 0b011: 0.55, 0b100: 0.6, 0b101: 0.65, 0b110: 0.7, 0b111: 0.75}
    - name: T1
      address: 0x3
      reset: 0x8
      fields:
        - {name: AVG,   bits: 6, reset: 0, about: Alignment when scaling down, codes: {0: by DMDA, 1: averaged}}
        - {name: T352,  bits: 4, reset: 0, about: "Takes 352 RGB pixels at 27 MHz, whatever SEL says", codes: {0: by SEL, 1: RGB352}}
        - {name: CONST, bits: 3..0, reset: 8h, about: Gain of all colours, role: contrast, scale: {step: 0.125, points: {0b0000: 0, 0b1000: 1.00, 0b1111: 1.875}}}
    - name: T2
      address: 0x5
      reset: 0x20
      fields:
        - {name: VDCEN, bits: 6, reset: 0, about: Source of the DC level of VCOM, codes: {0: external, 1: internal}}
        - name: VCOMDC
          bits: 5..0
          reset: 20h
          about: DC level of VCOM
          unit: V
          scale: {step: 16 mV, points: {0b000000: 0.688, 0b000001: 0.704, 0b100000: 1.200, 0b100001: 1.216, 0b111111: 1.696}}
    - name: T3
      address: 0x7
      reset: 0x4
      fields:
        - {name: BRADJ, bits: 6..0, reset: 40h, about: Offset of all colours, role: brightness, scale: {step: 4, points: {0b0000000: -256, 0b1000000: +0, 0b1111111: +252}}}
      errata:
        - {answers: [reset], printed: {reset: 0x4}, used: {reset: 0x40}, why: "The field's reset is 40h in both tables, and is the code for no offset.", status: settled}
    - name: T4
      address: 0x9
      reset: 0x0
      fields:
        - {name: WNSEL, bits: 1..0, reset: 0h, about: Width of the picture, ignored_in: [ups051], codes: {0b00: normal, 0b01: narrow, 0b10: wide, 0b11: normal}}
    - name: T5
      address: 0xB
      reset: 0x88
      fields:
        - {name: SAT, bits: 7..4, reset: 8h, about: Saturation of YUV input, scale: {step: 0.125, points: {0b0000: 0, 0b1000: 1, 0b1111: 1.875}}}
        - {name: HUE, bits: 3..0, reset: 8h, about: Hue of YUV input, unit: deg, scale: {step: 5, points: {0b0000: -40, 0b1000: 0, 0b1111: 35}}}
    - name: T6
      address: 0xD
      reset: 0x18
      fields:
        - name: CHSL
          bits: 7
          reset: 0h
          about: Resolution of the glass
          codes: {0: dots 480 by 242, 1: dots 280 by 222}
          errata:
            - {printed: 480 x 242, used: the setting for this 480 x 240 panel, why: It is the reset value., status: settled}
        - name: VENDOR
          bits: 5..4
          reset: 1h
          access: read_only
          about: Maker of the driver chip; inferred to be read-only
          codes: {0b00: other, 0b01: Raydium, 0b10: other, 0b11: other}
        - name: VERSION
          bits: 3..0
          reset: 8h
          access: read_only
          about: Version of the driver chip; inferred to be read-only
          codes: {
            0b0000: A, 0b0001: B, 0b0010: C, 0b0011: D, 0b0100: E, 0b0101: F, 0b0110: G, 0b0111: H,
            0b1000: shrunk A, 0b1001: shrunk B, 0b1010: shrunk C, 0b1011: shrunk D,
            0b1100: shrunk E, 0b1101: shrunk F, 0b1110: shrunk G, 0b1111: shrunk H}
  formats:
    - {name: UPS051,     when: {T352: by SEL, SEL: UPS051},     timings: [ups051]}
    - {name: UPS052-320, when: {T352: by SEL, SEL: UPS052-320}, timings: [ups052-320]}
    - {name: UPS052-360, when: {T352: by SEL, SEL: UPS052-360}, timings: [ups052-360]}
    - {name: YUV640 A,   when: {T352: by SEL, SEL: YUV640 A},   bytes: [Cb, Y, Cr, Y]}
    - {name: YUV720 A,   when: {T352: by SEL, SEL: YUV720 A},   bytes: [Cb, Y, Cr, Y]}
    - {name: YUV640 B,   when: {T352: by SEL, SEL: YUV640 B},   bytes: [Cr, Y, Cb, Y]}
    - {name: YUV720 B,   when: {T352: by SEL, SEL: YUV720 B},   bytes: [Cr, Y, Cb, Y]}
    - {name: CCIR656,    when: {T352: by SEL, SEL: CCIR656},    timings: [ccir656]}
    - {name: RGB352,     when: {T352: RGB352}}
  required:
    - {settings: {CHSL: dots 480 by 242}, about: The other code selects a glass of 280 x 222 dots}
    - settings: {DAST: delta}
      about: The colour filter of this glass is a delta
      firmness: recommended
      inferred: The datasheet names no setting for this glass; this one matches its colour filter.
    - settings: {VLNC: 240}
      about: This glass has 240 lines
      firmness: recommended
      inferred: The datasheet names no setting for this glass; this one matches its number of lines.

optical:
  - source: C Optical Specification
    when: 25 °C, in the dark, at the centre, after 10 minutes
    rows:
      - {symbol: Tr, measures: rise_time,           typ: 20,  max: 30, unit: ms, when: "θ = 0°, white to black"}
      - {symbol: Tf, measures: fall_time,           typ: 30,  max: 40, unit: ms, when: "θ = 0°, black to white"}
      - {symbol: CR, measures: contrast,  min: 200, typ: 300, when: best viewing angle}
      - {symbol: ΦH, key: viewing_angle_top,    name: Viewing angle top,    min: 10, typ: 20, unit: deg, when: CR >= 10}
      - {symbol: ΦL, key: viewing_angle_bottom, name: Viewing angle bottom, min: 30, typ: 40, unit: deg, when: CR >= 10}
      - {symbol: θL, key: viewing_angle_left,   name: Viewing angle left,   min: 35, typ: 45, unit: deg, when: CR >= 10}
      - {symbol: θR, key: viewing_angle_right,  name: Viewing angle right,  min: 35, typ: 45, unit: deg, when: CR >= 10}
      - {symbol: YL, measures: luminance, min: 200, typ: 250, unit: cd/m2, when: "θ = 0°, grey level 255"}
      - {measures: white_x, min: 0.255, typ: 0.305, max: 0.355, firmness: tbd, when: θ = 0°}
      - {measures: white_y, min: 0.275, typ: 0.325, max: 0.375, firmness: tbd, when: θ = 0°}
      - {measures: red_x,   min: 0.541, typ: 0.591, max: 0.641, firmness: tbd, when: θ = 0°}
      - {measures: red_y,   min: 0.296, typ: 0.346, max: 0.396, firmness: tbd, when: θ = 0°}
      - {measures: green_x, min: 0.294, typ: 0.344, max: 0.394, firmness: tbd, when: θ = 0°}
      - {measures: green_y, min: 0.507, typ: 0.557, max: 0.607, firmness: tbd, when: θ = 0°}
      - {measures: blue_x,  min: 0.110, typ: 0.160, max: 0.210, firmness: tbd, when: θ = 0°}
      - {measures: blue_y,  min: 0.072, typ: 0.122, max: 0.172, firmness: tbd, when: θ = 0°}
      - {measures: uniformity, min: 70, typ: 75, unit: "%", when: over nine points}

reliability:
  - source: D Reliability Test Items
    tests:
      - {number: 1, name: High temperature storage,   kind: heat, powered: false, conditions: {high_temperature: 70 °C, duration: 240 h}}
      - {number: 2, name: Low temperature storage,    kind: cold, powered: false, conditions: {low_temperature: -25 °C, duration: 240 h}}
      - {number: 3, name: High temperature operation, kind: heat, powered: true,  conditions: {high_temperature: 60 °C, duration: 240 h}, about: Tp; taken to be the panel surface as on A050FTT04}
      - {number: 4, name: Low temperature operation,  kind: cold, powered: true,  conditions: {low_temperature: 0 °C, duration: 240 h}}
      - {number: 5, name: High temperature and humidity, kind: damp_heat, powered: true, conditions: {high_temperature: 60 °C, humidity: 90 %RH, duration: 240 h}, about: Tp; taken to be the panel surface as on A050FTT04}
      - number: 6
        name: Heat shock
        kind: thermal_cycling
        powered: false
        conditions: {low_temperature: -25 °C, high_temperature: 80 °C, cycles: 50, cycle_time: 2 h}
        errata:
          - {answers: [rating], numbers: [80, 70], printed: "80 °C, against a storage rating of 70 °C", used: both as printed, why: "The test may have been copied from A025BN02, which is rated for 80 °C.", status: open}
      - {number: 7, name: ESD air,     kind: esd, powered: true, conditions: {voltage: 8 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 5, repeats: 10}, about: &esd "Of either sign, at 24 to 26 °C and 56 to 65 %RH, with the registers rewritten throughout"}
      - {number: 7, name: ESD contact, kind: esd, powered: true, conditions: {voltage: 4 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 5, repeats: 10}, about: *esd}
      - {number: 8, name: Vibration,   kind: vibration, powered: false, conditions: {low_frequency: 10 Hz, high_frequency: 55 Hz, stroke: 1.5 mm, duration: 2 h, directions: 3}, about: "JIS C7021 A-10, condition A"}
      - number: 10
        name: Mechanical shock
        kind: shock
        powered: false
        conditions: {acceleration: 100 G, pulse: 6 ms, directions: 6, repeats: 3}
        about: JIS C7021 A-7, condition C
        errata:
          - {printed: test 10 after test 8, used: as printed, why: "A test 9 may be missing, but that leaves this one as it is.", status: settled}
      - {number: 11, name: Vibration in carton, kind: vibration, conditions: {density: 0.015 G2/Hz, low_frequency: 5 Hz, corner_frequency: 200 Hz, slope: -6 dB/octave, high_frequency: 500 Hz}, about: IEC 68-34}
      - {number: 12, name: Drop in carton,      kind: drop, conditions: {height: 60 cm, corners: 1, edges: 3, faces: 6}}

packing:
  - source: E Packing form
    rows:
      - {name: Panels per box,    fixed: 420}
      - {name: Boxes per layer,   fixed: 6}
      - {name: Layers,            max: 5}
      - {name: Boxes per pallet,  max: 30,    equals: Boxes_per_layer * Layers}
      - {name: Panels per pallet, max: 12600, equals: Panels_per_box * Boxes_per_pallet}

unknown:
  Sampling edge: The text gives no clock edge and no sync polarity.
  Other timings: SEL, PAL and T352 select YUV, PAL and 352-pixel input, but no timing is printed for them.
  VDD2: It is said to restrain VCSL, but no pin or table has it.
  Data alignment: DMDA refers to a section 15.2 that the datasheet does not have.
  Byte order: The figures that show the order of the bytes in UPS051, UPS052 and CCIR656 are lost.
  Power sequence: The charts of G.2 to G.4 are lost, with all their delays. The syncs must run whenever the clock does.
