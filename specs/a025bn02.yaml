# yaml-language-server: $schema=schema.json
# Model-transcribed from the OCR text of the datasheet, without its figures.
format: 1
panel:
  vendor: AU Optronics
  model: A025BN02
  revision: "0.4"
  date: 2007-08-28
  about: 2.5-inch 640 x 240 delta module with an 8-bit input

revisions:
  - {version: "0.0", date: 2007-03-26, changes: First draft}
  - {version: "0.1", date: 2007-04-30, changes: New drawing}
  - {version: "0.2", date: 2007-07-30, changes: "New electrical characteristics, input timings and description of R4"}
  - {version: "0.3", date: 2007-08-20, changes: New size of the barcode in the drawing}
  - {version: "0.4", date: 2007-08-28, changes: Area that must not bend added to the drawing}

constants: {GND: 0 V}

physical:
  - source: A Physical specifications
    rows:
      - {name: Columns,       measures: columns,       fixed: 640, when: dots}
      - {name: Rows,          measures: rows,          fixed: 240}
      - {name: Active width,  measures: active_width,  typ: 49.92, unit: mm}
      - {name: Active height, measures: active_height, typ: 37.44, unit: mm}
      - {name: Diagonal,      measures: diagonal,      typ: 2.5,   unit: inch}
      - {name: Pitch x,       measures: pitch_x,       typ: 0.078, unit: mm}
      - {name: Pitch y,       measures: pitch_y,       typ: 0.156, unit: mm}
      - {name: Width,                                  typ: 59.63, unit: mm}
      - {name: Height,                                 typ: 43.7,  unit: mm}
      - {name: Depth,                                  typ: 2.7,   unit: mm}
      - {name: Weight,                                 typ: 13,    unit: g}
    facts:
      Model version: V5
      Colour filter: RGB delta
      Surface: Hard coating, 3H

connectors:
  main:
    source: B.1 Pin assignment
    pins:
      - {pin: 1,  name: VCOM,  io: input, about: Voltage of the common electrode}
      - {pin: 2,  name: CS,    io: input, signal: cs}
      - pin: 3
        name: SDA
        io: input
        signal: sda
        errata:
          - {answers: [pin_role], printed: "an input, though the serial frame has a read mode", used: reads are allowed, why: B.6b defines the bit that selects a read., status: open}
      - {pin: 4,  name: SCL,   io: input, signal: scl}
      - {pin: 5,  name: HSYNC, io: input, signal: hsync}
      - {pin: 6,  name: VSYNC, io: input, signal: vsync}
      - {pin: 7,  name: DCLK,  io: input, signal: clock}
      - {pin: 8..15, name: D7..D0, io: input, signal: data}
      - {pin: 16, name: GND,   io: ground, about: Digital ground}
      - {pin: 17, name: VDD,   io: power, supply: VDD,   about: System supply}
      - {pin: 18, name: VDDIO, io: power, supply: VDDIO, about: Interface supply}
      - {pin: 19, name: DVDD,  io: capacitor}
      - {pin: 20..23, name: V1..V4, io: capacitor}
      - {pin: 24, name: VDD2,  io: capacitor}
      - {pin: 25..26, name: V5..V6, io: capacitor}
      - {pin: 27, name: VDD3,  io: capacitor}
      - {pin: 28, name: VDD5,  io: capacitor}
      - {pin: 29..30, name: V7..V8, io: capacitor}
      - {pin: 31, name: VGH,   io: capacitor}
      - {pin: 32, name: VGL,   io: capacitor}
      - {pin: 33, name: AGND,  io: ground, about: Analogue ground}
      - {pin: 34, name: FRP,   io: output, about: Frame polarity for VCOM}
      - {pin: 35, name: COMDC, io: output, about: DC level for VCOM}
      - {pin: 36, name: VCAC,  io: capacitor, about: Amplitude of VCOM}
      - {pin: 37, name: DRV,   io: output, about: Gate of the boost transistor}
      - {pin: 38, name: VLED,  io: power, signal: led_anode}
      - {pin: 39, name: FB,    io: power, signal: led_cathode}
      - {pin: 40, name: VCOM,  io: input, about: Voltage of the common electrode}

absolute:
  - source: B.2 Absolute maximum ratings
    rows:
      - {symbol: VDDIO, name: Interface supply, min: -0.5, max: 5.0, unit: V}
      - {symbol: DVDD,  name: Core supply,      min: -0.5, max: 5.0, unit: V}
      - {symbol: VDD,   name: System supply,    min: -0.5, max: 5.5, unit: V}
      - {symbol: Tst,   measures: storage_temperature,   min: -25, max: 80, unit: °C}
      - {symbol: Top,   measures: operating_temperature, min: 0,   max: 60, unit: °C}

electrical:
  - source: B.3a Typical operating conditions
    when: 25 °C; currents at VDD = 3.3 V
    rows:
      - {symbol: VDD,   name: System supply,        min: 3.0,   typ: 3.3, max: 3.6,         unit: V}
      - {symbol: VDDIO, name: Interface supply,     min: 1.8,             max: VDD,         unit: V}
      - {symbol: DVDD,  name: Core supply,          min: 1.8,             max: 2.2,         unit: V}
      - {symbol: VGH,   name: Positive gate supply, min: 14.5,  typ: 15,  max: 15.5,        unit: V}
      - {symbol: VGL,   name: Negative gate supply, min: -10.5, typ: -10, max: -9.5,        unit: V}
      - {symbol: Vil,   name: Input low level,      min: GND,             max: 0.2 * VDDIO, unit: V}
      - symbol: Vih
        name: Input high level
        min: 0.8 * VDDIO
        max: GND
        unit: V
        errata:
          - {answers: [order], printed: {max: GND}, used: {max: VDDIO}, why: Ground is below the minimum; the sibling datasheets give the supply., status: settled}
      - {symbol: Idst1, name: Digital standby current,    typ: 3,   max: 8,   unit: uA, when: clock stopped, current: standby}
      - {symbol: Idst2, name: Digital standby current,    typ: 15,  max: 25,  unit: uA, when: clock running, current: standby}
      - {symbol: Idop,  name: Digital operating current,  typ: 2.5, max: 3.5, unit: mA}
      - {symbol: Iast,  name: Analogue standby current,   typ: 80,  max: 100, unit: uA, current: standby}
      - {symbol: Iaop,  name: Analogue operating current, typ: 7.5, max: 8.5, unit: mA, when: no load}
      - {symbol: VCAC,  name: VCOM amplitude, min: 4.0, typ: 4.2, max: 4.4, unit: Vp-p}
      - {symbol: VCDC,  name: VCOM DC level,            typ: 0.3,           unit: V}

backlight:
  - source: B.3b LED driving conditions
    rows:
      - {symbol: IL,  name: LED current,      typ: 25,             unit: mA}
      - {symbol: VL,  name: LED voltage,      typ: 3.3,  max: 3.6, unit: V, when: one LED}
      - {symbol: LL,  name: LED life,         typ: 7000,           unit: h, when: "to half brightness, at 25 °C and 25 mA"}
      - {symbol: VFB, name: Feedback voltage, typ: 0.6,            unit: V}

ac:
  - source: B.4 Input timing AC characteristic
    rows:
      - {symbol: tDCLK, measures: clock_period, min: 35,                        unit: ns}
      - symbol: Th
        measures: line_period
        min: 60
        typ: 63.56
        max: 67
        unit: us
        errata:
          - printed: {max: 67, unit: us}
            used: 67 us, with a warning up to 68 us
            other: {max: 68}
            why: The UPS051 table of B.5a itself works with a line of 68 us, in a note and in its least clock.
            status: open
      - {symbol: Tvst,  measures: vsync_setup,  min: 12,                        unit: ns}
      - {symbol: Tvhd,  measures: vsync_hold,   min: 12,                        unit: ns}
      - {symbol: Thst,  measures: hsync_setup,  min: 12,                        unit: ns}
      - {symbol: Thhd,  measures: hsync_hold,   min: 12,                        unit: ns}
      - {symbol: Tdst,  measures: data_setup,   min: 12,                        unit: ns}
      - {symbol: Tdhd,  measures: data_hold,    min: 12,                        unit: ns}
      - {symbol: Thsw,  measures: h_sync,       min: 1,  typ: 1,  max: 96,      unit: clk}
      - {symbol: Tvsw,  measures: v_sync,       min: 1,  typ: 1,  max: 6 lines, unit: clk}
      - {symbol: Tcwh/Tcwl, key: duty, measures: clock_duty, min: 40, typ: 50, max: 60, unit: "%"}
  - source: B.5c.1 and B.5c.2 CCIR656 decoding
    facts:
      Timing code: FF 00 00, then the bits 1, F, V, H, V^H, F^H, F^V and F^V^H; H is 1 at the end of the picture
      Blanking data: 80h and 10h in turn
      Sample range: 16 to 235 for Y, and 16 to 240 for Cb and Cr

serial_ac:
  - source: B.6 Serial interface AC characteristic
    rows:
      - {symbol: tS0,  measures: cs_setup,  min: 50,  unit: ns}
      - {symbol: tS1,  measures: sda_setup, min: 50,  unit: ns}
      - {symbol: tH0,  measures: cs_hold,   min: 50,  unit: ns}
      - {symbol: tH1,  measures: sda_hold,  min: 50,  unit: ns}
      - {symbol: tW1L, measures: scl_low,   min: 50,  unit: ns}
      - {symbol: tW1H, measures: scl_high,  min: 50,  unit: ns}
      - {symbol: tW2,  measures: cs_gap,    min: 400, unit: ns}

link: {source: B.1 Pin assignment, kind: rgb, about: Eight data lines that carry the colours in turn, bits: 8}

timings:
  ups051:
    source: B.5a UPS051 timing conditions
    about: One colour dot per clock
    sync: hv
    pixels: dots
    clocks_per_pixel: 3
    rows:
      - symbol: 1/tDCLK
        measures: clock
        min: 11.29
        typ: 13.5
        max: 13.59
        unit: MHz
        errata:
          - {answers: [unreachable], numbers: [11.29, 11.463], printed: a minimum of 11.29 MHz, used: "as printed, with all other rows", why: 768 clocks fit the longest line of B.4 only from 11.463 MHz. The minimum is for a line of 68 us., status: settled}
      - {symbol: tH,      measures: h_total,                    min: 768,   typ: 858,   max: 864,      unit: clk}
      - {symbol: thd,     measures: h_active,                   fixed: 640,                            unit: clk}
      - symbol: thbp
        measures: h_start
        min: 20
        typ: 30
        max: 121
        unit: clk
        errata:
          - {answers: [codes], numbers: [0, 255, 20, 121], printed: "20 to 121 clocks, but codes of HBLK for 0 to 255", used: the range of this row, why: The codes are what the chip can do; the range is what this timing takes., status: settled}
      - {symbol: thfp,    measures: h_front_porch,              min: 103,   typ: 188,                  unit: clk}
      - symbol: thsw
        measures: h_sync
        min: 1
        typ: 1
        max: thbp - 1
        unit: clk
        errata:
          - {answers: [conflict], numbers: [96], printed: "at most thbp - 1 here, and 96 clocks in B.4", used: both limits, why: Meeting both satisfies either table., status: settled}
      - symbol: tV
        measures: v_total
        min: 241
        typ: 262.5
        unit: lines
        errata:
          - {answers: [unreachable], numbers: [241, 244], printed: a minimum of 241 lines, used: "as printed, with all other rows", why: 240 active lines and the least porches make 244., status: settled}
      - {symbol: tvd,     measures: v_active,                   fixed: 240,                            unit: lines}
      - symbol: tvbp
        measures: v_start
        field: odd
        min: 3
        typ: 21
        max: 31
        unit: lines
        errata:
          - {answers: [codes], numbers: [0, 3], printed: "at least 3 lines, but codes of VBLK from 0", used: the range of this row, why: The codes are what the chip can do; the range is what this timing takes., status: settled}
      - {symbol: tvbp,    measures: v_start,       field: even, min: 3.5,   typ: 21.5,  max: 31.5,     unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  min: 1,     typ: 1.5,                  unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, min: 1,     typ: 1,                    unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     min: 1,     typ: 1,                    unit: clk}
      - {                 measures: frame_lines,                            typ: 525,                  unit: lines}
      - {measures: scan, min: progressive, max: interlaced}
    followers:
      - {field: HBLK,  measures: h_start}
      - {field: VBLK,  measures: v_start}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: &ups_shifts
      - {when: {PAIR: 0bX1}, even: -1, inferred: &pair The table of PAIR is printed for one value of VBLK; its differences are taken to hold for all.}
  ups052-320-ntsc:
    source: B.5b.1 UPS052 320 mode NTSC
    about: 320 RGB pixels per line, four clocks each, NTSC
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 24.535, unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1560,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1280, unit: clk}
      - {symbol: thbp,    measures: h_start,                    fixed: 241,  unit: clk, inferred: &hard_wired Printed as typical; R7 gives no way to change it.}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 262.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 240,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 21,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 21.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 1.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 1,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 525,    unit: lines}
      - {measures: scan, typ: interlaced}
      - symbol: VBLK
        key: VBLK
        measures: v_start
        field: odd
        min: 0
        max: 31
        unit: lines
        source: B.7b R6
        errata: &no_lines
          - {answers: [unreachable], numbers: [0], printed: a start of 0 lines, used: "as printed, with all other rows", why: "It is the lowest code of VBLK, but the start includes a sync of at least one clock.", status: settled}
    followers:
      - {field: VBLK,  measures: v_start}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *ups_shifts
    conflicts: {NTSC/PAL: PAL}
  ups052-320-pal:
    source: B.5b.2 UPS052 320 mode PAL
    about: 320 RGB pixels per line, four clocks each, PAL
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 24.375, unit: MHz, also: [{source: the caption, typ: 24.535}]}
      - {symbol: tH,      measures: h_total,                    typ: 1560,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1280, unit: clk}
      - {symbol: thbp,    measures: h_start,                    fixed: 241,  unit: clk, inferred: *hard_wired}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 312.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 288,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 24,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 24.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 0.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 0,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 625,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 3, max: 34, unit: lines, source: B.7b R6}
    followers:
      - {field: VBLK,  measures: v_start, base: 3}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *ups_shifts
    conflicts: {NTSC/PAL: NTSC}
    errata:
      - {answers: [reprint], numbers: [24.375, 24.535], printed: 24.535 MHz in the caption, used: the 24.375 MHz of the table, why: That gives the 64 us line of PAL., rests_on: {timings.ups052-320-pal.h_total: {typ: 1560}}, status: settled}
  ups052-360-ntsc:
    source: B.5b.3 UPS052 360 mode NTSC
    about: 360 RGB pixels per line, four clocks each, NTSC
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 27,     unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1716,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1440, unit: clk}
      - {symbol: thbp,    measures: h_start,                    fixed: 241,  unit: clk, inferred: *hard_wired}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 262.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 240,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 21,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 21.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 1.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 1,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 525,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 0, max: 31, unit: lines, source: B.7b R6, errata: *no_lines}
    followers:
      - {field: VBLK,  measures: v_start}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *ups_shifts
    conflicts: {NTSC/PAL: PAL}
  ups052-360-pal:
    source: B.5b.4 UPS052 360 mode PAL
    about: 360 RGB pixels per line, four clocks each, PAL
    sync: hv
    pixels: serial_rgb
    clocks_per_pixel: 4
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 27,     unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1728,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1440, unit: clk}
      - {symbol: thbp,    measures: h_start,                    fixed: 241,  unit: clk, inferred: *hard_wired}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 312.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 288,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 24,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 24.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 0.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 0,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 625,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 3, max: 34, unit: lines, source: B.7b R6}
    followers:
      - {field: VBLK,  measures: v_start, base: 3}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *ups_shifts
    conflicts: {NTSC/PAL: NTSC}
  ccir656-ntsc:
    source: B.5c.3 CCIR656 NTSC
    about: BT.656 with 525 lines
    sync: embedded
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {measures: clock,    typ: 27,      unit: MHz, source: B.5c Fig. 6}
      - {measures: h_total,  typ: 1716,    unit: clk, inferred: No line length is printed; this is that of BT.656 and of YUV 720.}
      - {measures: h_active, fixed: 1440,  unit: clk, source: B.5c Fig. 6}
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
    shifts: &yuv_shifts
      - {when: {PAIR: 0b01},          even: +1, inferred: *pair}
      - {when: {PAIR: 0b10}, odd: +1,           inferred: *pair}
      - {when: {PAIR: 0b11}, odd: +1, even: +1, inferred: *pair}
    advised: {VBLK: 16h}
    conflicts: {NTSC/PAL: PAL}
  ccir656-pal:
    source: B.5c.4 CCIR656 PAL
    about: BT.656 with 625 lines
    sync: embedded
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {measures: clock,    typ: 27,      unit: MHz, source: B.5c Fig. 6}
      - {measures: h_total,  typ: 1728,    unit: clk, inferred: No line length is printed; this is that of BT.656 and of YUV 720.}
      - {measures: h_active, fixed: 1440,  unit: clk, source: B.5c Fig. 6}
      - {measures: v_total,  fixed: 312.5, unit: lines}
      - {measures: v_active, fixed: 288,   unit: lines}
      - {measures: scan,     fixed: interlaced}
    lines:
      - {lines: 1..22,    f: 0, v: 1}
      - {lines: 23..310,  f: 0, v: 0}
      - {lines: 311..312, f: 0, v: 1}
      - {lines: 313..335, f: 1, v: 1}
      - lines: 335..623
        f: 1
        v: 0
        errata:
          - {answers: [lines], printed: {lines: 335..623}, used: {lines: 336..623}, why: "Line 335 is blank in the row above, and the chart starts the picture at 336.", status: settled}
      - {lines: 624..625, f: 1, v: 1}
    shifts: *yuv_shifts
    advised: {VBLK: 15h}
    conflicts: {NTSC/PAL: NTSC}
  yuv720-ntsc:
    source: B.5d.1 YUV 720 mode NTSC
    about: 720 YCbCr pixels per line, two clocks each, NTSC
    sync: hv
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 27,     unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1716,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1440, unit: clk}
      - {symbol: thbp,    measures: h_start,                    typ: 240,    unit: clk}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 262.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 240,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 21,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 21.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 1.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 1,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 525,    unit: lines}
      - {measures: scan, typ: interlaced}
      - symbol: HBLK
        key: HBLK
        measures: h_start
        min: 0
        max: 255
        unit: clk
        source: B.7b R6 and R7
        errata: &no_clocks
          - {answers: [unreachable], numbers: [0, 1], printed: a start of 0 clocks, used: "as printed, with all other rows", why: "It is the lowest code of HBLK, but the start includes a sync of at least one clock.", status: settled}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 0, max: 31, unit: lines, source: B.7b R6, inferred: VBLK is described for UPS052 and CCIR656; YUV has the same typical porch., errata: *no_lines}
    followers:
      - {field: HBLK,  measures: h_start, when: {HBLK_EN: "on"}, otherwise: 240}
      - {field: VBLK,  measures: v_start}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *yuv_shifts
    conflicts: {NTSC/PAL: PAL}
  yuv720-pal:
    source: B.5d.2 YUV 720 mode PAL
    about: 720 YCbCr pixels per line, two clocks each, PAL
    sync: hv
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 27,     unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1728,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1440, unit: clk}
      - {symbol: thbp,    measures: h_start,                    typ: 240,    unit: clk}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 312.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 288,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 24,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 24.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 0.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 0,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 625,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: HBLK, key: HBLK, measures: h_start, min: 0, max: 255, unit: clk, source: B.7b R6 and R7, errata: *no_clocks}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 3, max: 34, unit: lines, source: B.7b R6, inferred: VBLK is described for UPS052 and CCIR656; YUV has the same typical porch.}
    followers:
      - {field: HBLK,  measures: h_start, when: {HBLK_EN: "on"}, otherwise: 240}
      - {field: VBLK,  measures: v_start, base: 3}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *yuv_shifts
    conflicts: {NTSC/PAL: NTSC}
  yuv640-ntsc:
    source: B.5d.3 YUV 640 mode NTSC
    about: 640 YCbCr pixels per line, two clocks each, NTSC
    sync: hv
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 24.535, unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1560,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1280, unit: clk}
      - {symbol: thbp,    measures: h_start,                    typ: 240,    unit: clk}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 262.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 240,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 21,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 21.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 1.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 1,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 525,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: HBLK, key: HBLK, measures: h_start, min: 0, max: 255, unit: clk, source: B.7b R6 and R7, errata: *no_clocks}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 0, max: 31, unit: lines, source: B.7b R6, inferred: VBLK is described for UPS052 and CCIR656; YUV has the same typical porch., errata: *no_lines}
    followers:
      - {field: HBLK,  measures: h_start, when: {HBLK_EN: "on"}, otherwise: 240}
      - {field: VBLK,  measures: v_start}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *yuv_shifts
    conflicts: {NTSC/PAL: PAL}
  yuv640-pal:
    source: B.5d.4 YUV 640 mode PAL
    about: 640 YCbCr pixels per line, two clocks each, PAL
    sync: hv
    pixels: ycbcr
    clocks_per_pixel: 2
    rows:
      - {symbol: 1/tDCLK, measures: clock,                      typ: 24.375, unit: MHz}
      - {symbol: tH,      measures: h_total,                    typ: 1560,   unit: clk}
      - {symbol: thdisp,  measures: h_active,                   fixed: 1280, unit: clk}
      - {symbol: thbp,    measures: h_start,                    typ: 240,    unit: clk}
      - {symbol: thsw,    measures: h_sync,                     typ: 1,      unit: clk}
      - {symbol: tV,      measures: v_total,                    typ: 312.5,  unit: lines}
      - {symbol: tvdisp,  measures: v_active,                   fixed: 288,  unit: lines}
      - {symbol: tvbp,    measures: v_start, field: odd,        typ: 24,     unit: lines}
      - {symbol: tvbp,    measures: v_start, field: even,       typ: 24.5,   unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: odd,  typ: 0.5,    unit: lines}
      - {symbol: tvfp,    measures: v_front_porch, field: even, typ: 0,      unit: lines}
      - {symbol: tvsw,    measures: v_sync,                     typ: 1,      unit: clk}
      - {                 measures: frame_lines,                typ: 625,    unit: lines}
      - {measures: scan, typ: interlaced}
      - {symbol: HBLK, key: HBLK, measures: h_start, min: 0, max: 255, unit: clk, source: B.7b R6 and R7, errata: *no_clocks}
      - {symbol: VBLK, key: VBLK, measures: v_start, field: odd, min: 3, max: 34, unit: lines, source: B.7b R6, inferred: VBLK is described for UPS052 and CCIR656; YUV has the same typical porch.}
    followers:
      - {field: HBLK,  measures: h_start, when: {HBLK_EN: "on"}, otherwise: 240}
      - {field: VBLK,  measures: v_start, base: 3}
      - {field: Hdpol, measures: hsync_polarity}
      - {field: Vdpol, measures: vsync_polarity}
    shifts: *yuv_shifts
    conflicts: {NTSC/PAL: NTSC}

ycbcr:
  source: B.5c.2 CCIR656 to RGB conversion
  averages_luma: true
  red_cr: 1.371
  green_cr: -0.698
  green_cb: -0.336
  blue_cb: 1.732

serial:
  source: B.6a and B.6b Serial control timing
  frame: [A6, R/W, A5..A0, D7..D0]
  edge: rising
  long_frame: last
  latch: vsync
  readable: true

registers:
  source: B.7 Register table
  reserved_fixed: true
  rows:
    - name: R0
      address: 0b0000000
      fields:
        - {name: Y_CbCr,  bits: 7, reset: 0, about: Place of luma in YUV input, role: luma_first, active: 1, when: {CCIR601: "on"}, codes: {0: chroma first, 1: luma first}}
        - {name: CCIR601, bits: 6, reset: 0, about: CCIR601 timing, codes: {0: "off", 1: "on"}}
        - {name: VCAC,    bits: 3,    reset: 0,     about: Lowest bit of the amplitude of VCOM}
        - {name: VCOM_AC, bits: 2..0, reset: 0b011, about: Highest bits of the amplitude of VCOM}
        - name: VCOM_AC_LEVEL
          joins: [VCOM_AC, VCAC]
          about: Amplitude of VCOM, to within 0.1 V
          unit: V
          limit: VCAC
          values: {
            0b0000: 3.6, 0b0001: 3.7, 0b0010: 3.8, 0b0011: 3.9, 0b0100: 4.0, 0b0101: 4.1, 0b0110: 4.2,
            0b0111: 4.3, 0b1000: 4.4, 0b1001: 4.5, 0b1010: 4.6, 0b1011: 4.7, 0b11XX: 4.8}
          errata:
            - {answers: [conflict], numbers: [3.6, 4.8], printed: "codes for 3.6 to 4.8 V, but 4.0 to 4.4 V in B.3a", used: "every code, held to the range of B.3a", why: The codes are what the chip can do; the range is what this glass takes., status: settled}
    - name: R1
      address: 0b0000001
      fields:
        - name: VCDCE
          bits: 7
          reset: 1
          about: DC level on the COMDC pin; off leaves the pin floating
          codes: {0: "off", 1: "on"}
          errata:
            - {printed: VCDC in one of its three tables, used: VCDCE, why: VCDC is the symbol of the voltage itself., status: settled}
        - name: VCOM_DC
          bits: 5..0
          reset: 1Eh
          about: DC level of VCOM
          unit: V
          limit: VCDC
          scale: {step: 20 mV, points: {00h: 0.24, 1Eh: 0.84, 3Fh: 1.5}}
          errata:
            - {answers: [typical], numbers: [0.84, 0.3], printed: "0.84 V after a reset, but a typical 0.3 V in B.3a", used: both as printed, why: Nothing shows which level suits the glass., status: open}
    - name: R3
      address: 0b0000011
      fields:
        - {name: BRIGHTNESS, bits: 7..0, reset: 40h, about: Offset of all colours, role: brightness, scale: {step: 1, points: {00h: -64, 40h: 0, FFh: +191}}}
    - name: R4
      address: 0b0000100
      fields:
        - {name: Narrow,   bits: 7,    reset: 0,    about: Width of the picture on a wide panel, codes: {0: normal, 1: narrow}}
        - {name: YUV,      bits: 6,    reset: 0,    about: Colour space of the input, immediate: true, codes: {0: RGB, 1: YUV}}
        - {name: SEL,      bits: 5..4, reset: 0b00, about: "Input format, together with CCIR601 and YUV"}
        - {name: NTSC/PAL, bits: 3..2, reset: 0b10, about: Video standard, codes: {0b00: PAL, 0b01: NTSC, 0b1X: auto}}
        - {name: VDIR,     bits: 1,    reset: 1,    about: Vertical scan,   role: mirror_vertical,   active: 0, codes: {0: bottom to top, 1: top to bottom}}
        - {name: HDIR,     bits: 0,    reset: 1,    about: Horizontal scan, role: mirror_horizontal, active: 0, codes: {0: right to left, 1: left to right}}
    - name: R5
      address: 0b0000101
      fields:
        - {name: DRV_FREQ, bits: 7,    reset: 0,    about: Frequency of DRV, codes: {0: full, 1: half}}
        - {name: GRB,      bits: 6,    reset: 1,    about: Global reset, role: global_reset, active: 0, immediate: true, codes: {0: reset, 1: normal}}
        - {name: PFM_DUTY, bits: 4..3, reset: 0b10, about: Duty of the backlight converter, unit: "%", values: {0b00: 50, 0b01: 60, 0b10: 65, 0b11: 70}}
        - {name: SHDB2,    bits: 2,    reset: 1,    about: Charge pump for VGH and VGL, role: pump_off,      active: 0, codes: {0: "off", 1: "on"}}
        - {name: SHDB1,    bits: 1,    reset: 1,    about: Backlight converter,         role: backlight_off, active: 0, codes: {0: "off", 1: "on"}}
        - {name: STB,      bits: 0,    reset: 0,    about: Standby,                     role: standby,       active: 0, codes: {0: standby, 1: run}}
    - name: R6
      address: 0b0000110
      fields:
        - {name: HBLK_EN,     bits: 7,    reset: 0,    about: Whether HBLK applies to YUV input, codes: {0: "off", 1: "on"}}
        - name: LED_CURRENT
          bits: 6..5
          reset: 0b00
          about: LED current
          unit: mA
          limit: IL
          values: {0b00: 20, 0b01: 25, 0b10: 15, 0b11: 10}
          errata:
            - {answers: [typical], numbers: [20, 25], printed: "20 mA at 0.6 V after a reset, but 25 mA at 0.6 V in B.3b", used: both as printed, why: The current follows from a feedback resistor that only the lost circuit shows., status: open}
        - name: VBLK
          bits: 4..0
          reset: 15h
          about: Lines from vertical sync to the picture; PAL adds 3
          unit: lines
          scale: {step: 1, points: {00h: 0, 15h: 21, 16h: 22, 1Fh: 31}}
          errata:
            - {answers: [sequence], printed: 16h as the default for CCIR656 NTSC, used: "a reset of 15h, and 16h written for that timing", why: "A register has one reset value. The note below the table says to set 16h, though the commands of G.3.4 never do.", status: settled}
    - name: R7
      address: 0b0000111
      fields:
        - name: HBLK
          bits: 7..0
          reset: 1Eh
          about: Clocks from horizontal sync to the picture
          ignored_in: [ups052-320-ntsc, ups052-320-pal, ups052-360-ntsc, ups052-360-pal]
          unit: clk
          scale: {step: 1, points: {00h: 0, 1Eh: 30, FFh: 255}}
    - name: R8
      address: 0b0001000
      fields:
        - {name: BL_DRV, bits: 7..6, reset: 0b00, about: Drive strength for the backlight as a multiple of normal, values: {0b00: 1, 0b01: 2, 0b10: 4, 0b11: 8}}
    - name: R12
      address: 0b0001100
      fields:
        - {name: PAIR,    bits: 7..6, reset: 0b00, about: Vertical start of the odd and even field; see the grid field_start}
        - {name: CbCr,    bits: 4, reset: 0, about: Order of chroma, role: swap_chroma, active: 1, codes: {0: Cb first, 1: Cr first}}
        - {name: Vdpol,   bits: 2, reset: 1, about: Polarity of VSYNC, unit: polarity, values: {0: positive, 1: negative}}
        - {name: Hdpol,   bits: 1, reset: 1, about: Polarity of HSYNC, unit: polarity, values: {0: positive, 1: negative}}
        - {name: DCLKpol, bits: 0, reset: 0, about: Polarity of the clock, role: invert_clock, active: 1, codes: {0: positive, 1: negative}}
    - name: R13
      address: 0b0001101
      fields:
        - {name: CONTRAST_B, bits: 7..0, reset: 40h, about: Gain of all colours, role: contrast, scale: {step: 1/64, points: {00h: 0, 40h: 1, FFh: 3.984}}}
    - name: R14
      address: 0b0001101
      fields:
        - {name: SUB-CONTRAST_R,   bits: 6..0, reset: 40h, about: Further gain of red,    role: contrast_red,    scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
      errata:
        - {answers: [address], printed: {address: 0b0001101}, used: {address: 0x0E}, why: "That is R13's address. Every other register is at its number, as R14 is on sibling panels.", status: settled}
    - name: R15
      address: 0b0001111
      fields:
        - {name: SUB-BRIGHTNESS_R, bits: 6..0, reset: 40h, about: Further offset of red,  role: brightness_red,  scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}
    - name: R16
      address: 0b0010000
      fields:
        - {name: SUB-CONTRAST_B,   bits: 6..0, reset: 40h, about: Further gain of blue,   role: contrast_blue,   scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
    - name: R17
      address: 0b0010001
      fields:
        - {name: SUB-BRIGHTNESS_B, bits: 6..0, reset: 40h, about: Further offset of blue, role: brightness_blue, scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}
    - name: R21
      address: 0b0010101
      fields:
        - {name: LED_ON_CYCLE, bits: 7..4, reset: 0b0111, about: Period of the LED enable signal,         scale: {step: 1,    points: {0b0000: 1,    0b0111: 8,    0b1111: 16}}}
        - {name: LED_ON_RATIO, bits: 3..0, reset: 0b1111, about: Share of that period that the LED is on, scale: {step: 1/16, points: {0b0000: 1/16, 0b0111: 8/16, 0b1111: 16/16}}}
    - name: R22
      address: 0b0010110
      fields:
        - {name: GAMMA2.2, bits: 2, reset: 1, about: "Gamma 2.2, or the curve of R23 to R26", codes: {0: manual, 1: auto}}
    - name: R23
      address: 0b0010111
      fields:
        - {name: GMA_V8,  bits: 6..4, reset: 0b101, about: Gamma voltage V8,  when: {GAMMA2.2: manual}, codes: &gamma {0bX00: step 0, 0bX01: step 1, 0bX10: step 2, 0bX11: step 3}}
        - {name: GMA_V4,  bits: 2..0, reset: 0b100, about: Gamma voltage V4,  when: {GAMMA2.2: manual}, codes: *gamma, also: [{source: the description, reset: 0bX01}]}
      errata:
        - {answers: [reprint], printed: a reset of x01 for GMA_V4 in the description, used: 100 from the summary table, why: Nothing shows which is right., status: open}
    - name: R24
      address: 0b0011000
      fields:
        - {name: GMA_V25, bits: 6..4, reset: 0b101, about: Gamma voltage V25, when: {GAMMA2.2: manual}, codes: *gamma, also: &described [{source: the description, reset: 0bX10}]}
        - {name: GMA_V16, bits: 2..0, reset: 0b100, about: Gamma voltage V16, when: {GAMMA2.2: manual}, codes: *gamma, also: *described}
      errata:
        - {answers: [reprint], printed: resets of x10 and x10 in the description, used: 101 and 100 from the summary table, why: Nothing shows which is right., status: open}
    - name: R25
      address: 0b0011001
      fields:
        - {name: GMA_V48, bits: 6..4, reset: 0b100, about: Gamma voltage V48, when: {GAMMA2.2: manual}, codes: *gamma, also: *described}
        - {name: GMA_V36, bits: 2..0, reset: 0b011, about: Gamma voltage V36, when: {GAMMA2.2: manual}, codes: *gamma, also: *described}
      errata:
        - {answers: [reprint], printed: resets of x10 and x10 in the description, used: 100 and 011 from the summary table, why: Nothing shows which is right., status: open}
    - name: R26
      address: 0b0011010
      fields:
        - {name: GMA_V60, bits: 6..4, reset: 0b101, about: Gamma voltage V60, when: {GAMMA2.2: manual}, codes: *gamma, also: *described}
        - {name: GMA_V55, bits: 2..0, reset: 0b100, about: Gamma voltage V55, when: {GAMMA2.2: manual}, codes: *gamma, also: *described}
      errata:
        - {answers: [reprint], printed: resets of x10 and x10 in the description, used: 101 and 100 from the summary table, why: Nothing shows which is right., status: open}
  formats:
    - {name: UPS051,     when: {CCIR601: "off", YUV: RGB, SEL: 0b00}, timings: [ups051]}
    - {name: UPS052-320, when: {CCIR601: "off", YUV: RGB, SEL: 0b01}, timings: [ups052-320-ntsc, ups052-320-pal]}
    - {name: UPS052-360, when: {CCIR601: "off", YUV: RGB, SEL: 0b1X}, timings: [ups052-360-ntsc, ups052-360-pal]}
    - name: CCIR656
      when: {CCIR601: "off", YUV: YUV, SEL: 0b10}
      timings: [ccir656-ntsc, ccir656-pal]
      bytes: [Cb, Y, Cr, Y]
      errata:
        - printed: SEL = 10 here, and SEL = 00 in the commands of G.3.4
          used: 10, with a warning for 00
          other: {when: {CCIR601: "off", YUV: YUV, SEL: 0b00}}
          why: Nothing shows which is right.
          status: open
    - {name: YUV640, when: {CCIR601: "on", YUV: YUV, SEL: 0b0X}, timings: [yuv640-ntsc, yuv640-pal], bytes: [Cb, Y, Cr, Y]}
    - {name: YUV720, when: {CCIR601: "on", YUV: YUV, SEL: 0b10}, timings: [yuv720-ntsc, yuv720-pal], bytes: [Cb, Y, Cr, Y]}

sequences:
  ups051_on:
    purpose: power_on
    source: G.3.1 UPS051
    timings: [ups051]
    inferred: &order The text of the chart is out of order; the reset must come first and the release from standby last.
    steps: [{R5: 16h}, {R4: 0Bh}, {R5: 57h}]
    errata: &caption
      - {printed: a caption that names another mode, used: the mode of the heading, why: The captions were copied from chart to chart., status: settled}
  ups052_320_on:
    purpose: power_on
    source: G.3.2 UPS052 320 mode
    timings: [ups052-320-ntsc, ups052-320-pal]
    inferred: *order
    steps: [{R5: 16h}, {R4: 1Bh}, {R5: 57h}]
  ups052_360_on:
    purpose: power_on
    source: G.3.3 UPS052 360 mode
    timings: [ups052-360-ntsc, ups052-360-pal]
    inferred: *order
    steps: [{R5: 16h}, {R4: 2Bh}, {R5: 57h}]
    errata: *caption
  ccir656_on:
    purpose: power_on
    source: G.3.4 CCIR656 mode
    timings: [ccir656-ntsc, ccir656-pal]
    inferred: *order
    steps: [{R5: 16h}, {R4: 4Bh}, {R5: 57h}]
    errata:
      - {printed: a caption that names another mode, used: the mode of the heading, why: The captions were copied from chart to chart., status: settled}
      - answers: [sequence]
        printed: {steps: [{R5: 16h}, {R4: 4Bh}, {R5: 57h}]}
        used: {steps: [{R5: 16h}, {R4: 6Bh}, {R5: 57h}]}
        why: By the table of formats, 4Bh without CCIR601 selects nothing and 6Bh selects CCIR656.
        status: open
  yuv720_on:
    purpose: power_on
    source: G.3.5 YUV 720 mode
    timings: [yuv720-ntsc, yuv720-pal]
    inferred: *order
    steps: [{R5: 16h}, {R4: 6Bh}, {R0: 43h}, {R5: 57h}]
  yuv640_on:
    purpose: power_on
    source: G.3.6 YUV 640 mode
    timings: [yuv640-ntsc, yuv640-pal]
    inferred: *order
    steps: [{R5: 16h}, {R4: 4Bh}, {R0: 43h}, {R5: 57h}]
    errata: *caption
  power_off:
    purpose: power_off
    source: G.3 Recommended power on/off serial command settings
    inferred: The text of the chart is out of order; the wait can only follow the command.
    steps: [{R5: 56h}, {wait: 5 fields}]

variants:
  three_leds:          {source: G.1.1 With internal LED driver circuit, about: Three LEDs on the internal driver, settings: {DRV_FREQ: 0b1, PFM_DUTY: 0b11}}
  external_led_driver: {source: G.1.2 With external LED driver circuit, about: An external LED driver, settings: {SHDB1: 0b0}}

power_sequence:
  - source: G.3 Recommended power on/off serial command settings
    rows:
      - {measures: sleep_time, min: 5, unit: fields, firmness: recommended, when: 16.6 ms each in NTSC and 20 ms in PAL, inferred: The text of the chart is out of order; the wait can only follow the command.}
    facts:
      Order: VGH and VGL come up before VLED
      Standby: The registers keep their values; the source outputs, VGH, VGL and FRP go to 0 V
      Internal LED driver: It needs SHDB1 set, and its switch SW1 open in standby

grids:
  gamma_positive:
    source: B.7b R23 to R26
    about: Gamma voltages while VCOM is low; V0 and V63 are fixed
    unit: V
    columns: [step 0, step 1, step 2, step 3]
    rows:
      - {name: V0,  cells: [2.5,  2.5,  2.5,  2.5]}
      - {name: V4,  cells: [2.10, 2.15, 2.20, 2.25]}
      - {name: V8,  cells: [1.85, 1.95, 2.00, 2.05]}
      - {name: V16, cells: [1.40, 1.50, 1.60, 1.65]}
      - {name: V25, cells: [1.10, 1.20, 1.30, 1.35]}
      - {name: V36, cells: [0.90, 1.00, 1.05, 1.15]}
      - {name: V48, cells: [0.65, 0.75, 0.80, 0.85]}
      - {name: V55, cells: [0.45, 0.55, 0.65, 0.70]}
      - {name: V60, cells: [0.30, 0.35, 0.45, 0.5]}
      - {name: V63, cells: [0.1,  0.1,  0.1,  0.1]}
  gamma_negative:
    source: B.7b R23 to R26
    about: Gamma voltages while VCOM is high; V0 and V63 are fixed
    unit: V
    columns: [step 0, step 1, step 2, step 3]
    rows:
      - {name: V0,  cells: [0.1,  0.1,  0.1,  0.1]}
      - {name: V4,  cells: [0.5,  0.45, 0.4,  0.35]}
      - {name: V8,  cells: [0.75, 0.65, 0.6,  0.55]}
      - name: V16
        cells: [1.30, 1.10, 1.00, 0.95]
        errata:
          - {printed: {cells: [1.30, 1.10, 1.00, 0.95]}, used: as printed, why: "Every other voltage and its opposite add up to 2.6 V, which would make the first 1.20 V.", status: open}
      - {name: V25, cells: [1.50, 1.40, 1.30, 1.25]}
      - {name: V36, cells: [1.70, 1.60, 1.55, 1.45]}
      - {name: V48, cells: [1.95, 1.85, 1.80, 1.75]}
      - {name: V55, cells: [2.15, 2.05, 1.95, 1.90]}
      - {name: V60, cells: [2.3,  2.25, 2.15, 2.10]}
      - {name: V63, cells: [2.5,  2.5,  2.5,  2.5]}
  led_feedback:
    source: B.7b R6
    about: Feedback voltage for each setting of LED_CURRENT
    unit: V
    columns: [feedback]
    rows:
      - {name: 20 mA, cells: [0.6]}
      - {name: 25 mA, cells: [0.75]}
      - {name: 15 mA, cells: [0.45]}
      - {name: 10 mA, cells: [0.3]}
  pfm_on_time:
    source: B.7b R5
    about: Clocks of every 32 that DRV is on in UPS051, for each setting of PFM_DUTY
    unit: clk
    columns: [on time]
    rows:
      - {name: 50 %, cells: [16]}
      - {name: 60 %, cells: [19]}
      - {name: 65 %, cells: [21]}
      - {name: 70 %, cells: [22]}
  drv_period:
    source: B.7b R5
    about: Period of DRV for each setting of DRV_FREQ
    unit: clk
    columns: [UPS051, UPS052]
    rows:
      - {name: full, cells: [32, 64]}
      - {name: half, cells: [64, 128]}
  field_start:
    source: B.7b R12
    about: Vertical start of each field for each setting of PAIR; the YUV columns also cover CCIR656
    unit: lines
    columns: [UPS odd, UPS even, YUV odd, YUV even]
    rows:
      - {name: PAIR 00, cells: [21, 21, 22, 22]}
      - {name: PAIR 01, cells: [21, 20, 22, 23]}
      - {name: PAIR 10, cells: [21, 21, 23, 22]}
      - {name: PAIR 11, cells: [21, 20, 23, 23]}
    errata:
      - {printed: "YUV fields that start at 22 and 22 lines, but at 21 and 21.5 in the NTSC tables of B.5d", used: the tables of B.5d, why: "22 lines is the start of CCIR656, which shares these columns.", status: open}
  field_lines:
    source: B.7b R12
    about: First and last line of the picture for the low bit of PAIR, with VBLK at 21
    columns: [odd start, odd end, even start, even end]
    rows:
      - {name: PAIR 0, cells: [22, 261, 285, 524]}
      - {name: PAIR 1, cells: [22, 261, 284, 523]}

optical:
  - source: C Optical specification
    when: 25 °C, in the dark, at the centre, after 10 minutes
    rows:
      - {symbol: Tr, measures: rise_time,           typ: 25,  max: 50, unit: ms, when: "θ = 0°, white to black"}
      - {symbol: Tf, measures: fall_time,           typ: 30,  max: 60, unit: ms, when: "θ = 0°, black to white"}
      - {symbol: CR, measures: contrast,  min: 150, typ: 300, when: best viewing angle}
      - {name: Viewing angle top,         min: 10,  typ: 15,  unit: deg, when: CR >= 10}
      - {name: Viewing angle bottom,      min: 30,  typ: 35,  unit: deg, when: CR >= 10}
      - {name: Viewing angle left,        min: 40,  typ: 45,  unit: deg, when: CR >= 10}
      - {name: Viewing angle right,       min: 40,  typ: 45,  unit: deg, when: CR >= 10}
      - {symbol: YL, measures: luminance, min: 200, typ: 250, unit: cd/m2, when: θ = 0°}
      - {measures: white_x, min: 0.26, typ: 0.31, max: 0.36, firmness: tbd, when: θ = 0°, inferred: &brackets The values are in brackets; that is taken to mean provisional.}
      - {measures: white_y, min: 0.28, typ: 0.33, max: 0.38, firmness: tbd, when: θ = 0°, inferred: *brackets}

reliability:
  - source: D Reliability test items
    tests:
      - {number: 1, name: High temperature storage,   kind: heat, powered: false, conditions: {high_temperature: 80 °C, duration: 240 h}}
      - {number: 2, name: Low temperature storage,    kind: cold, powered: false, conditions: {low_temperature: -25 °C, duration: 240 h}}
      - {number: 3, name: High temperature operation, kind: heat, powered: true,  conditions: {high_temperature: 60 °C, duration: 240 h}}
      - {number: 4, name: Low temperature operation,  kind: cold, powered: true,  conditions: {low_temperature: 0 °C, duration: 240 h}}
      - {number: 5, name: High temperature and humidity, kind: damp_heat, powered: true, conditions: {high_temperature: 60 °C, humidity: 90 %RH, duration: 240 h}}
      - {number: 6, name: Heat shock, kind: thermal_cycling, powered: false, conditions: {low_temperature: -25 °C, high_temperature: 80 °C, cycles: 50, cycle_time: 2 h}}
      - {number: 7, name: ESD,        kind: esd, powered: false, conditions: {voltage: 200 V, capacitance: 200 pF, resistance: 0 ohm, repeats: 1}, about: Of either sign at every terminal}
      - {number: 8, name: Vibration in carton, kind: vibration, conditions: {density: 0.015 G2/Hz, low_frequency: 5 Hz, corner_frequency: 200 Hz, slope: -6 dB/octave, high_frequency: 500 Hz}, about: IEC 68-34}
      - {number: 9, name: Drop in carton,      kind: drop, conditions: {height: 60 cm, corners: 1, edges: 3, faces: 6}}

unknown:
  Sampling edge: It follows DCLKpol, but the figure that shows which setting is which edge is lost.
  Byte order: The figures that show the order of the bytes in UPS051 and UPS052 are lost.
  Power sequence: The charts of G.2 are lost, with the delays of the built-in sequence.
  ParaSeri: The table of HBLK names this setting, but no register has it.
  Packing: The packing form of E is a figure.
