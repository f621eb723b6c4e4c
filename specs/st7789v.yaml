# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet.
format: 1
panel:
  vendor: Sitronix
  model: ST7789V
  revision: "1.4"
  date: 2014-10
  about: 240 x 320 TFT controller with frame memory
  compatible: ["sitronix,st7789v"]

revisions:
  - {version: "1.0", date: 2013-10, changes: First issue}
  - {version: "1.1", date: 2013-11, changes: "Formulas for the frame rate, and GTADJ"}
  - {version: "1.2", date: 2013-12, changes: Details of GTADJ and SPI2EN}
  - {version: "1.3", date: 2014-03, changes: "Timing of the 6-bit RGB input, formulas of EQCTRL, PARCTRL and a new chip size"}
  - {version: "1.4", date: 2014-10, changes: "A misprint of VRHS mended, and a thinner chip"}

constants: {VSS: 0 V}

physical:
  - source: 2 Features
    page: 13
    rows:
      - {name: Columns, measures: columns, fixed: 240}
      - {name: Rows,    measures: rows,    fixed: 320}
  - source: 3.4 Chip Information
    page: 17
    rows:
      - {name: Chip length, typ: 15155, unit: um}
      - {name: Chip width,  typ: 698,   unit: um}
    facts:
      Chip thickness: 250 or 300 um

connectors:
  pads:
    source: 6 Pin Description
    page: 32
    about: The pads that a host or a supply connects to
    numbered: false
    pins:
      - {name: VDD,       io: power, supply: VDD,  about: "Analogue, digital and booster supply"}
      - {name: VDDI,      io: power, supply: VDDI, about: Interface supply}
      - {name: VDDI_LED,  io: power, about: Supply of the LED outputs; grounded if unused}
      - {name: AGND,      io: ground}
      - {name: DGND,      io: ground}
      - {name: VPP,       io: power, may_float: true, about: "7.5 V at over 10 mA, only to program the NVM"}
      - {name: IM3,       io: input, strap: {low: interface I, high: "interface II, with SDO or the upper data pins"}}
      - {name: IM2,       io: input, strap: {low: 8080 bus, high: serial bus}}
      - {name: IM1,       io: input, strap: {low: "3-line serial, or 8 or 16 bits", high: "4-line serial, or 9 or 18 bits"}}
      - {name: IM0,       io: input, about: "With IM3, the width of the 8080 bus", strap: {low: 4-line serial, high: 3-line serial}}
      - {name: EXTC,      io: input, strap: {low: command table 2 needs CMD2EN, high: both command tables}}
      - {name: RESX,      io: input, signal: reset}
      - {name: CSX,       io: input, signal: cs}
      - {name: DCX,       io: input, signal: dc, about: D/C of the 8080 bus; the clock of the serial buses}
      - {name: WRX,       io: input, signal: wr, about: "Write strobe; D/C of the 4-line serial bus, or the second data lane"}
      - {name: RDX,       io: input, signal: rd}
      - {name: SDA,       io: bidirectional, signal: sda, about: Only an input while IM3 is high}
      - {name: SDO,       io: output, signal: sdo, may_float: true}
      - {name: DB17..DB0, io: bidirectional, signal: data, about: Data of the 8080 bus or the RGB input}
      - {name: VSYNC,     io: input, signal: vsync}
      - {name: HSYNC,     io: input, signal: hsync}
      - {name: ENABLE,    io: input, signal: de}
      - {name: DOTCLK,    io: input, signal: clock}
      - {name: TE,        io: output, signal: tearing, may_float: true}
      - {name: LED_PWM,   io: output, may_float: true, about: Dims an LED driver}
      - {name: LED_EN,    io: output, may_float: true, about: Enables an LED driver}

absolute:
  - source: 7.1 Absolute Operation Range
    page: 37
    may_damage: true
    rows:
      - {symbol: VDD,  name: System supply,    min: -0.3, max: 4.6,        unit: V}
      - {symbol: VDDI, name: Interface supply, min: -0.3, max: 4.6,        unit: V}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span, min: -0.3, max: 30.0, unit: V}
      - {symbol: VIN,  name: Logic input,      min: -0.3, max: VDDI + 0.5, unit: V}
      - {symbol: VO,   name: Logic output,     min: -0.3, max: VDDI + 0.5, unit: V}
      - {symbol: TOPR, measures: operating_temperature, min: -30, max: 85,  unit: °C}
      - {symbol: TSTG, measures: storage_temperature,   min: -40, max: 125, unit: °C}

electrical:
  - source: 7.2 DC Characteristics
    page: 38
    rows:
      - {symbol: VDD,  name: System supply,      min: 2.4,  typ: 2.75, max: 3.3, unit: V}
      - {symbol: VDDI, name: Interface supply,   min: 1.65, typ: 1.8,  max: 3.3, unit: V}
      - {symbol: VGH,  name: Gate high level,    min: 12.2,     max: 14.97,   unit: V, when: VDD = 2.8 V}
      - {symbol: VGL,  name: Gate low level,     min: -12.5,    max: -7.16,   unit: V}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span, min: 19.36, max: 27.47, unit: V}
      - {symbol: VIH,  name: Input high level,   min: 0.7 * VDDI, max: VDDI,       unit: V,  when: &range Ta = -30 to 70 °C, rating: VIN}
      - {symbol: VIL,  name: Input low level,    min: VSS,        max: 0.3 * VDDI, unit: V,  when: *range, rating: VIN}
      - {symbol: VOH,  name: Output high level,  min: 0.8 * VDDI, max: VDDI,       unit: V,  when: "IOH = -1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: VOL,  name: Output low level,   min: VSS,        max: 0.2 * VDDI, unit: V,  when: "IOL = 1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: IIH,  name: Input high current,                  max: 1,          unit: uA, when: input at VDDI}
      - {symbol: IIL,  name: Input low current,  min: -1,                          unit: uA, when: input at VSS}
      - symbol: IIL
        key: leakage
        name: Input leakage current
        min: -0.1
        max: 0.1
        unit: uA
        errata:
          - {printed: "the symbol of the row above, and the condition of VOH", used: "a row of its own, with no condition", why: An output current says nothing of an input., status: settled}
      - {symbol: VCOM,    name: Common electrode,         typ: VSS,              unit: V}
      - {symbol: Vsout,   name: Source output,            min: VAN,  max: VAP,   unit: V}
      - {symbol: VAP,     name: Positive gamma reference, min: 4.45, max: 6.4,   unit: V, when: VCOMS and VCMOFS at 20h}
      - {symbol: VAN,     name: Negative gamma reference, min: -4.6, max: -2.65, unit: V}
      - {symbol: Tr,      name: Source settling time,                max: 20,    unit: us, when: to 99 % into 2 kohm and 12 pF}
      - {symbol: VOFFSET, name: Source offset,                       max: 35,    unit: mV}
  - source: 2 Features
    page: 14
    facts:
      Interface supply: No higher than VDD
  - source: 7.3 Power Consumption
    page: 40
    when: 25 °C; 60 frames a second; registers at reset
    rows:
      - {symbol: IDDI, key: IDDI_normal,  name: Interface current, typ: 0.005, max: 0.01, unit: mA, when: "mode = normal, black picture"}
      - {symbol: IDD,  key: IDD_normal,   name: System current,    typ: 6.0,   max: 7.5,  unit: mA, when: "mode = normal, black picture"}
      - {symbol: IDDI, key: IDDI_partial, name: Interface current, typ: 0.005, max: 0.01, unit: mA, when: "mode = partial, idle, 48 black lines"}
      - {symbol: IDD,  key: IDD_partial,  name: System current,    typ: 5.0,   max: 6.0,  unit: mA, when: "mode = partial, idle, 48 black lines"}
      - {symbol: IDDI, key: IDDI_sleep,   name: Interface current, typ: 0.005, max: 0.01, unit: mA, when: mode = sleep}
      - {symbol: IDD,  key: IDD_sleep,    name: System current,    typ: 0.015, max: 0.03, unit: mA, when: mode = sleep}

ac:
  - source: 7.4.4 RGB Interface Characteristics, table 7
    page: 46
    when: RIM = 0
    rows:
      - {symbol: TSYNCS, key: hsync_setup, measures: hsync_setup, min: 30, unit: ns}
      - {symbol: TSYNCS, key: vsync_setup, measures: vsync_setup, min: 30, unit: ns}
      - {symbol: TENS,   measures: de_setup,    min: 25, unit: ns}
      - {symbol: TENH,   measures: de_hold,     min: 25, unit: ns}
      - {symbol: PWDH/PWDL, key: PWD, measures: clock_pulse, min: 60, unit: ns}
      - {symbol: Trghr/Trghf, key: clock_edge, name: Clock rise and fall time, max: 20, unit: ns}
      - {symbol: TPDS,   measures: data_setup,  min: 50, unit: ns}
      - {symbol: TPDH,   measures: data_hold,   min: 50, unit: ns}
  - source: 7.4.4 RGB Interface Characteristics, table 8
    page: 47
    when: RIM = 1
    rows:
      - {symbol: TSYNCS, key: hsync_setup_6bit, measures: hsync_setup, min: 25, unit: ns, page: 46}
      - {symbol: TSYNCS, key: vsync_setup_6bit, measures: vsync_setup, min: 25, unit: ns, page: 46}
      - {symbol: TENS,   key: TENS_6bit, measures: de_setup,    min: 25, unit: ns, page: 46}
      - {symbol: TENH,   key: TENH_6bit, measures: de_hold,     min: 25, unit: ns}
      - {symbol: PWDH/PWDL, key: PWD_6bit, measures: clock_pulse, min: 25, unit: ns}
      - {symbol: Trghr/Trghf, key: clock_edge_6bit, name: Clock rise and fall time, max: 10, unit: ns}
      - {symbol: TPDS,   key: TPDS_6bit, measures: data_setup,  min: 25, unit: ns}
      - {symbol: TPDH,   key: TPDH_6bit, measures: data_hold,   min: 25, unit: ns}
  - source: 8.15.2 Tearing effect line timings
    page: 133
    when: idle mode off; 60 frames a second; 25 °C
    rows:
      - {symbol: tvdl, name: TE low in a frame,      min: 13,           unit: ms}
      - {symbol: tvdh, name: TE high between frames, min: 1000,         unit: us}
      - {symbol: thdl, name: TE low in a line,       min: 33,           unit: us}
      - {symbol: thdh, name: TE high between lines,  min: 25, max: 500, unit: us}

power_sequence:
  - source: 7.4.5 Reset Timing
    page: 48
    rows:
      - {symbol: TRT, key: TRT_asleep, name: Time that a reset takes, max: 5,   unit: ms, when: sleep = asleep}
      - {symbol: TRT, key: TRT_awake,  name: Time that a reset takes, max: 120, unit: ms, when: sleep = awake}
    facts:
      Short pulses on RESX: Ignored under 5 us; a full reset from 9 us
  - source: 8.16 Power ON/OFF Sequence
    page: 136
    facts:
      Order of VDD and VDDI: "Any, both on and off"

timings:
  de:
    source: 8.9.3 RGB Interface Definition
    page: 113
    about: 16 or 18 bits a clock
    sync: de
    edge: rising
    typical: &example {clock: 7 MHz, horizontal: 240/38/10/10, vertical: 320/8/4/4}
    rows: &parallel
      - {symbol: TCYCD,   measures: clock_period,  min: 120,        unit: ns, source: 7.4.4, page: 46}
      - {symbol: hdisp,   measures: h_active,      fixed: 240,      unit: clk, inferred: &size The table gives no active size; this is that of the frame memory.}
      - {symbol: hpw,     measures: h_sync,        min: 2, typ: 10, unit: clk}
      - {symbol: hbp,     measures: h_back_porch,  min: 4, typ: 10, unit: clk}
      - {symbol: hpw+hbp, measures: h_start,       max: 31,         unit: clk}
      - {symbol: hfp,     measures: h_front_porch, min: 2, typ: 38, unit: clk}
      - {symbol: hpw+hbp+hfp, measures: h_blanking, min: 22,        unit: clk, page: 114, when: "through the frame memory; past it, hpw + hbp is at least 20"}
      - {symbol: vdisp,   measures: v_active,      fixed: 320,      unit: lines, inferred: *size}
      - {symbol: vs,      measures: v_sync,        min: 1, typ: 4,  unit: lines}
      - {symbol: vbp,     measures: v_back_porch,  min: 1, typ: 4,  unit: lines}
      - {symbol: vs+vbp,  measures: v_start,       max: 127,        unit: lines}
      - {symbol: vfp,     measures: v_front_porch, min: 1, typ: 8,  unit: lines}
  hv: {source: 8.9.3 RGB Interface Definition, page: 113, about: 16 or 18 bits a clock, sync: hv, edge: rising, typical: *example, rows: *parallel}
  de-6bit:
    source: 8.9.3 RGB Interface Definition
    page: 114
    about: One colour dot a clock
    sync: de
    edge: rising
    pixels: serial_rgb
    clocks_per_pixel: 3
    typical: &example_6bit {clock: 17 MHz, horizontal: 720/60/30/30, vertical: 320/8/4/4}
    rows: &dots
      - {symbol: TCYCD,   measures: clock_period,  min: 55,          unit: ns, source: 7.4.4, page: 47}
      - {symbol: hdisp,   measures: h_active,      fixed: 720,       unit: clk, inferred: *size}
      - {symbol: hpw,     measures: h_sync,        min: 6,  typ: 30, unit: clk}
      - {symbol: hbp,     measures: h_back_porch,  min: 12, typ: 30, unit: clk}
      - {symbol: hpw+hbp, measures: h_start,       max: 93,          unit: clk}
      - {symbol: hfp,     measures: h_front_porch, min: 6,  typ: 60, unit: clk}
      - {symbol: hpw+hbp+hfp, measures: h_blanking, min: 66,         unit: clk, when: "through the frame memory; past it, hpw + hbp is at least 60"}
      - {symbol: vdisp,   measures: v_active,      fixed: 320,       unit: lines, inferred: *size}
      - {symbol: vs,      measures: v_sync,        min: 1,  typ: 4,  unit: lines}
      - {symbol: vbp,     measures: v_back_porch,  min: 1,  typ: 4,  unit: lines}
      - {symbol: vs+vbp,  measures: v_start,       max: 127,         unit: lines}
      - {symbol: vfp,     measures: v_front_porch, min: 1,  typ: 8,  unit: lines}
  hv-6bit: {source: 8.9.3 RGB Interface Definition, page: 114, about: One colour dot a clock, sync: hv, edge: rising, pixels: serial_rgb, clocks_per_pixel: 3, typical: *example_6bit, rows: *dots}

buses:
  spi4:
    source: 7.4.3
    page: 44
    kind: spi_dc
    edge: rising
    straps: {IM2: high, IM1: high, IM0: low}
    when: &supplies VDDI = 1.65 to 3.3 V, VDD = 2.4 to 3.3 V, Ta = 25 °C
    rows:
      - &tcss   {symbol: TCSS,   measures: cs_setup,   access: write, min: 15,  unit: ns}
      - &tcsh   {symbol: TCSH,   measures: cs_hold,    access: write, min: 15,  unit: ns}
      - &tcssr  {symbol: TCSS,   measures: cs_setup,   access: read,  min: 60,  unit: ns, key: TCSS_read}
      - &tscc   {symbol: TSCC,   measures: cs_hold,    access: read,  min: 65,  unit: ns}
      - &tchw   {symbol: TCHW,   measures: cs_gap,                    min: 40,  unit: ns}
      - &tscycw {symbol: TSCYCW, measures: scl_period, access: write, min: 66,  unit: ns}
      - &tshw   {symbol: TSHW,   measures: scl_high,   access: write, min: 15,  unit: ns}
      - &tslw   {symbol: TSLW,   measures: scl_low,    access: write, min: 15,  unit: ns}
      - &tscycr {symbol: TSCYCR, measures: scl_period, access: read,  min: 150, unit: ns}
      - &tshr   {symbol: TSHR,   measures: scl_high,   access: read,  min: 60,  unit: ns}
      - &tslr   {symbol: TSLR,   measures: scl_low,    access: read,  min: 60,  unit: ns}
      - &tsds   {symbol: TSDS,   measures: sda_setup,                 min: 10,  unit: ns}
      - &tsdh   {symbol: TSDH,   measures: sda_hold,                  min: 10,  unit: ns}
      - &tacc   {symbol: TACC,   name: Access time,         access: read, min: 10, max: 50, unit: ns, when: 8 to 30 pF}
      - &toh    {symbol: TOH,    name: Output disable time, access: read, min: 15, max: 50, unit: ns, when: 8 to 30 pF}
      - &edges  {symbol: Tr/Tf,  key: edge_time, name: Input rise and fall time, max: 15, unit: ns}
      - {symbol: TDCS, measures: dc_setup, min: 10, unit: ns}
      - {symbol: TDCH, measures: dc_hold,  min: 10, unit: ns}
  spi3:
    source: 7.4.2
    page: 43
    kind: spi_9bit
    edge: rising
    straps: {IM2: high, IM1: low, IM0: high}
    when: *supplies
    rows: [*tcss, *tcsh, *tcssr, *tscc, *tchw, *tscycw, *tshw, *tslw, *tscycr, *tshr, *tslr, *tsds, *tsdh, *tacc, *toh, *edges]
  i8080:
    source: 7.4.1
    page: 41
    kind: i8080
    widths: [8, 9, 16, 18]
    edge: rising
    straps: {IM2: low}
    when: *supplies
    rows:
      - {symbol: TAST,   measures: dc_setup,                  min: 0,   unit: ns}
      - {symbol: TAHT,   measures: dc_hold,                   min: 10,  unit: ns}
      - {symbol: TCHW,   measures: cs_gap,                    min: 0,   unit: ns}
      - {symbol: TCS,    measures: cs_setup,   access: write, min: 15,  unit: ns}
      - {symbol: TRCS,   measures: cs_setup,   access: read,  min: 45,  unit: ns}
      - {symbol: TCSH,   measures: cs_hold,                   min: 10,  unit: ns}
      - {symbol: TWC,    measures: scl_period, access: write, min: 66,  unit: ns}
      - {symbol: TWRH,   measures: scl_high,   access: write, min: 15,  unit: ns}
      - {symbol: TWRL,   measures: scl_low,    access: write, min: 15,  unit: ns}
      - {symbol: TRC,    measures: scl_period, access: read,  min: 160, unit: ns}
      - {symbol: TRDH,   measures: scl_high,   access: read,  min: 90,  unit: ns}
      - {symbol: TRDL,   measures: scl_low,    access: read,  min: 45,  unit: ns}
      - {symbol: TDST,   measures: sda_setup,  access: write, min: 10,  unit: ns}
      - {symbol: TDHT,   measures: sda_hold,   access: write, min: 10,  unit: ns, page: 42}
      - {symbol: TCSF,   name: Chip select wait time,                         min: 10,  unit: ns}
      - {symbol: TRCSFM, name: Chip select setup for the memory, access: read, min: 355, unit: ns}
      - {symbol: TRCFM,  name: Read cycle of the memory,         access: read, min: 450, unit: ns}
      - {symbol: TRDHFM, name: RDX high for the memory,          access: read, min: 90,  unit: ns}
      - {symbol: TRDLFM, name: RDX low for the memory,           access: read, min: 355, unit: ns}
      - {symbol: TRAT,   name: Access time of a register,        access: read, max: 40,  unit: ns, page: 42, when: 30 pF}
      - {symbol: TRATFM, name: Access time of the memory,        access: read, max: 340, unit: ns, page: 42, when: 30 pF}
      - {symbol: TODH,   name: Output disable time,              access: read, min: 20, max: 80, unit: ns, page: 42, when: 30 pF}
      - {symbol: Tr/Tf,  key: edge_time, name: Input rise and fall time, max: 15, unit: ns, page: 42}

memory: {source: 8.11.1, page: 122, columns: 240, rows: 320, layout: rgb}

waits:
  - {symbol: TRW, after: RESX.fall, before: RESX.rise, min: 10 us, source: 7.4.5, page: 48}
  - {after: RESX.rise, before: any,      min: 5 ms,   source: 7.4.5,  page: 49}
  - {after: RESX.rise, before: SLPOUT,   min: 120 ms, source: 7.4.5,  page: 49}
  - {after: SWRESET,   before: any,      min: 5 ms,   source: 9.1.2,  page: 163}
  - {after: SWRESET,   before: SLPOUT,   min: 120 ms, source: 9.1.2,  page: 163, while: {sleep: asleep}}
  - {after: SLPIN,     before: any,      min: 5 ms,   source: 9.1.11, page: 182}
  - {after: SLPOUT,    before: any,      min: 5 ms,   source: 9.1.12, page: 184}
  - {after: SLPOUT,    before: SLPIN,    min: 120 ms, source: 9.1.12, page: 184, while: {sleep: asleep}}
  - {after: RESX.fall, before: VDD.off,  min: 120 ms, source: "8.16", page: 136, while: {sleep: awake}, inferred: &falling The text counts from the release of RESX; the figure and its notes count from the fall.}
  - {after: RESX.fall, before: VDDI.off, min: 120 ms, source: "8.16", page: 136, while: {sleep: awake}, inferred: *falling}

commands:
  source: 9 Command
  page: 156
  states:
    sleep:   {values: [asleep, awake], reset: asleep}
    display: {values: ["off", "on"], reset: "off"}
  rows:
    - {name: NOP, opcode: 00h, source: 9.1.1, page: 162, about: Does nothing, role: nop}
    - {name: SWRESET, opcode: 01h, source: 9.1.2, page: 163, about: Resets the registers and keeps the memory; not to be sent while waking, role: software_reset}
    - name: RDDID
      opcode: 04h
      source: 9.1.3
      page: 165
      about: Reads the three ID bytes
      returns:
        - dummy
        - {name: ID1, reset: 85h, about: Maker}
        - {name: ID2, reset: 85h, about: Version}
        - {name: ID3, reset: 52h, about: Module}
    - name: RDDST
      opcode: 09h
      source: 9.1.4
      page: 167
      about: Reads the status
      returns:
        - dummy
        - fields:
            - {name: BSTON, bits: 7, reset: 0, about: Booster is on}
            - {name: MY, bits: 6, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MX, bits: 5, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MV, bits: 4, reset: {power: 0, hardware: 0, software: kept}}
            - {name: ML, bits: 3, reset: {power: 0, hardware: 0, software: kept}}
            - {name: RGB, bits: 2, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MH, bits: 1, reset: {power: 0, hardware: 0, software: kept}}
        - fields:
            - {name: IFPF, bits: 6..4, reset: {power: 6, hardware: 6, software: kept}, about: "Pixel format, as in COLMOD"}
            - {name: IDMON, bits: 3, reset: 0}
            - {name: PTLON, bits: 2, reset: 0}
            - {name: SLPOUT, bits: 1, reset: 0}
            - {name: NORON, bits: 0, reset: 1}
        - bytes: 2
          fields:
            - {name: ST15, bits: 15, reset: 0, about: Scrolling is on}
            - {name: INVON, bits: 13, reset: 0}
            - {name: DISON, bits: 10, reset: 0}
            - {name: TEON, bits: 9, reset: 0}
            - {name: GCS, bits: 8..6, reset: 0, about: "Gamma curve, from 0"}
            - {name: TEM, bits: 5, reset: 0}
    - name: RDDPM
      opcode: 0Ah
      source: 9.1.5
      page: 170
      about: Reads the power mode
      returns:
        - dummy
        - fields:
            - {name: BSTON, bits: 7, reset: 0, about: Booster is on}
            - {name: IDMON, bits: 6, reset: 0}
            - {name: PTLON, bits: 5, reset: 0}
            - {name: SLPOUT, bits: 4, reset: 0}
            - {name: NORON, bits: 3, reset: 1}
            - {name: DISON, bits: 2, reset: 0}
    - name: RDDMADCTL
      opcode: 0Bh
      source: 9.1.6
      page: 172
      about: Reads MADCTL
      returns:
        - dummy
        - fields:
            - {name: MY, bits: 7, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MX, bits: 6, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MV, bits: 5, reset: {power: 0, hardware: 0, software: kept}}
            - {name: ML, bits: 4, reset: {power: 0, hardware: 0, software: kept}}
            - {name: RGB, bits: 3, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MH, bits: 2, reset: {power: 0, hardware: 0, software: kept}}
    - name: RDDCOLMOD
      opcode: 0Ch
      source: 9.1.7
      page: 174
      about: Reads COLMOD
      returns:
        - dummy
        - fields:
            - {name: DPI, bits: 6..4, reset: {power: 0, hardware: 0, software: kept}}
            - {name: DBI, bits: 2..0, reset: {power: 6, hardware: 6, software: kept}}
    - name: RDDIM
      opcode: 0Dh
      source: 9.1.8
      page: 176
      about: Reads the image mode
      returns:
        - dummy
        - fields:
            - {name: VSSON, bits: 7, reset: 0, about: Scrolling is on}
            - {name: INVON, bits: 5, reset: 0}
            - {name: GC, bits: 2..0, reset: 0, about: "Gamma curve, from 0"}
    - {name: RDDSM, opcode: 0Eh, source: 9.1.9, page: 178, about: Reads the state of the tearing output, returns: [dummy, {fields: [{name: TEON, bits: 7, reset: 0}, {name: TEM, bits: 6, reset: 0}]}]}
    - name: RDDSDR
      opcode: 0Fh
      source: 9.1.10
      page: 180
      about: Reads the result of the self-test
      returns: &self_test [dummy, {fields: [{name: D7, bits: 7, reset: 0, about: Register loading}, {name: D6, bits: 6, reset: 0, about: Function}]}]
      errata:
        - {printed: 09H at the head of its table, used: 0Fh, why: The bits and the title give 0Fh; 09h is RDDST., status: settled}
    - {name: SLPIN, opcode: 10h, source: 9.1.11, page: 182, about: Enters sleep, role: sleep, sets: {sleep: asleep}}
    - {name: SLPOUT, opcode: 11h, source: 9.1.12, page: 184, about: Leaves sleep, role: wake, sets: {sleep: awake}}
    - {name: PTLON, opcode: 12h, source: 9.1.13, page: 186, about: Shows only the rows of PTLAR, role: partial_mode}
    - name: NORON
      opcode: 13h
      source: 9.1.14
      page: 187
      about: Shows all rows
      role: normal_mode
      errata:
        - {printed: 12H at the head of its table, used: 13h, why: The bits and the title give 13h; 12h is PTLON., status: settled}
    - {name: INVOFF, opcode: 20h, source: 9.1.15, page: 188, about: Stops inverting the colours, role: invert_off}
    - name: INVON
      opcode: 21h
      source: 9.1.16
      page: 190
      about: Inverts the colours
      role: invert_on
      errata:
        - {printed: the description of INVOFF, used: starts the inversion, why: Its title and its flow chart say so., status: settled}
    - name: GAMSET
      opcode: 26h
      source: 9.1.17
      page: 192
      about: Chooses a preset gamma curve
      params:
        - {name: GC, reset: 01h, valid: [1, 2, 4, 8], values: {01h: 2.2, 02h: 1.8, 04h: 2.5, 08h: 1.0}}
      errata:
        - {printed: the bits and the function of INVON in the list of 9.1, used: 26h, why: Its own section and the hexadecimal column agree., status: settled}
    - {name: DISPOFF, opcode: 28h, source: 9.1.18, page: 194, about: Blanks the picture, role: display_off, sets: {display: "off"}}
    - {name: DISPON, opcode: 29h, source: 9.1.19, page: 196, about: Shows the frame memory, role: display_on, sets: {display: "on"}}
    - name: CASET
      opcode: 2Ah
      source: 9.1.20
      page: 198
      about: Columns of the window; data beyond the memory is ignored
      params:
        - {name: XS, bytes: 2, reset: 0, about: First column, role: column_start}
        - {name: XE, bytes: 2, reset: {power: 00EFh, hardware: 00EFh, software: unknown}, about: "Last column; a software reset gives EFh, or 13Fh if MV is set", role: column_end}
      relations: [XS <= XE]
      errata:
        - {printed: 0 < XS < XE < 239, used: 0 <= XS <= XE <= 239, why: "The text allows equal values, and the reset values are 0 and 239.", status: settled}
    - name: RASET
      opcode: 2Bh
      source: 9.1.21
      page: 200
      about: Rows of the window; data beyond the memory is ignored
      aliases: [PASET]
      params:
        - {name: YS, bytes: 2, reset: 0, about: First row, role: row_start}
        - {name: YE, bytes: 2, reset: {power: 013Fh, hardware: 013Fh, software: unknown}, about: "Last row; a software reset gives 13Fh, or EFh if MV is set", role: row_end}
      relations: [YS <= YE]
      errata:
        - {printed: "the ranges of CASET, with rows up to 239 while MV is 0", used: rows up to 319 while MV is 0, why: The reset values and 8.12 give 319., status: settled}
    - {name: RAMWR, opcode: 2Ch, source: 9.1.22, page: 202, about: Writes pixels from the start of the window, role: write_memory, params: stream}
    - {name: RAMRD, opcode: 2Eh, source: 9.1.23, page: 204, about: "Reads 18-bit pixels from the start of the window, with COLMOD at 66h", returns: stream}
    - name: PTLAR
      opcode: 30h
      source: 9.1.24
      page: 206
      about: "Rows of the partial mode, which may wrap"
      params:
        - {name: PSL, bytes: 2, reset: 0, about: First row}
        - {name: PEL, bytes: 2, reset: 013Fh, about: Last row}
    - name: VSCRDEF
      opcode: 33h
      source: 9.1.25
      page: 208
      about: Divides the rows for scrolling
      params:
        - {name: TFA, bytes: 2, reset: 0, about: Fixed rows at the top}
        - {name: VSA, bytes: 2, reset: 0140h, about: Rows that scroll}
        - {name: BFA, bytes: 2, reset: 0, about: Fixed rows at the bottom}
      relations: [TFA + VSA + BFA = 320]
    - {name: TEOFF, opcode: 34h, source: 9.1.26, page: 211, about: Turns the tearing output off}
    - name: TEON
      opcode: 35h
      source: 9.1.27
      page: 213
      about: Turns the tearing output on
      params:
        - {fields: [{name: TEM, bits: 0, about: Blanking that the output shows, codes: {0: vertical, 1: vertical and horizontal}}]}
      errata:
        - {printed: "zeros in bits 7 to 1, which the list of 9.1 leaves free", used: free bits, why: Nothing gives them a function., status: open}
    - name: MADCTL
      opcode: 36h
      source: 9.1.28
      page: 215
      about: "Order of the memory, the scan and the colours"
      params:
        - fields:
            - {name: MY, bits: 7, reset: {power: 0, hardware: 0, software: kept}, about: Row order, role: mirror_vertical, active: 1, codes: &down {0: top to bottom, 1: bottom to top}}
            - {name: MX, bits: 6, reset: {power: 0, hardware: 0, software: kept}, about: Column order, role: mirror_horizontal, active: 1, codes: &across {0: left to right, 1: right to left}}
            - {name: MV, bits: 5, reset: {power: 0, hardware: 0, software: kept}, about: Exchange of rows and columns, role: swap_axes, active: 1, codes: {0: normal, 1: exchanged}}
            - {name: ML, bits: 4, reset: {power: 0, hardware: 0, software: kept}, about: Order in which lines are refreshed, codes: *down}
            - {name: RGB, bits: 3, reset: {power: 0, hardware: 0, software: kept}, about: Colour order, role: bgr, active: 1, codes: {0: RGB, 1: BGR}}
            - {name: MH, bits: 2, reset: {power: 0, hardware: 0, software: kept}, about: Order in which a line is latched, codes: *across}
      errata:
        - {printed: 0 in place of MH in the list of 9.1, used: MH, why: Its own section and RDDMADCTL have the bit., status: settled}
    - name: VSCSAD
      opcode: 37h
      source: 9.1.29
      page: 218
      about: Scrolls
      aliases: [VSCRSADD]
      params:
        - {name: VSP, bytes: 2, reset: 0, about: Row shown first in the scrolling area; not one of the fixed rows, role: scroll_start}
    - {name: IDMOFF, opcode: 38h, source: 9.1.30, page: 220, about: Shows all colours, role: idle_off}
    - {name: IDMON, opcode: 39h, source: 9.1.31, page: 222, about: Shows eight colours, role: idle_on}
    - name: COLMOD
      opcode: 3Ah
      source: 9.1.32
      page: 224
      about: Pixel formats
      aliases: [PIXFMT]
      params:
        - fixed: {mask: 88h, value: 00h}
          fields:
            - {name: DPI, bits: 6..4, reset: {power: 0, hardware: 0, software: kept}, about: Format of the RGB input, codes: {0b000: unused, 0b101: 16 bits, 0b110: 18 bits}}
            - {name: DBI, bits: 2..0, reset: {power: 6, hardware: 6, software: kept}, about: Bits of a pixel on the command bus; 24 are cut to 18, role: bits_per_pixel, values: {0b011: 12, 0b101: 16, 0b110: 18, 0b111: 24}}
      inferred: The fields have no printed names. Their reset values are those of RDDCOLMOD.
      errata:
        - {printed: no code 000 for the RGB input, used: 000 where that input is unused, why: "It is the reset value in 9.1.7, and 8.8 writes 03h, 05h and 06h.", status: settled}
    - {name: WRMEMC, opcode: 3Ch, source: 9.1.33, page: 225, about: Writes pixels after the last one written, aliases: [RAMWRC], role: write_memory_continue, params: stream}
    - {name: RDMEMC, opcode: 3Eh, source: 9.1.34, page: 227, about: Reads pixels after the last one read, aliases: [RAMRDC], returns: stream}
    - {name: STE, opcode: 44h, source: 9.1.35, page: 229, about: Line at which the tearing output fires, aliases: [TESCAN], params: [{name: "N", bytes: 2, reset: 0}]}
    - {name: GSCAN, opcode: 45h, source: 9.1.36, page: 231, about: Reads the line being scanned; undefined in sleep, aliases: [RDTESCAN], returns: [dummy, {name: "N", bytes: 2, reset: 0}]}
    - {name: WRDISBV, opcode: 51h, source: 9.1.37, page: 233, about: Brightness, params: [{name: DBV, reset: 0}]}
    - {name: RDDISBV, opcode: 52h, source: 9.1.38, page: 235, about: Reads the brightness, returns: [dummy, {name: DBV, reset: 0}]}
    - name: WRCTRLD
      opcode: 53h
      source: 9.1.39
      page: 237
      about: Control of the backlight
      params:
        - fixed: {mask: D3h, value: 00h}
          fields:
            - {name: BCTRL, bits: 5, reset: 0, about: Brightness control, codes: &switch {0: "off", 1: "on"}}
            - {name: DD, bits: 3, reset: 0, about: Dimming, codes: *switch}
            - {name: BL, bits: 2, reset: 0, about: Backlight, codes: *switch}
    - {name: RDCTRLD, opcode: 54h, source: 9.1.40, page: 239, about: Reads WRCTRLD, returns: [dummy, {fields: [{name: BCTRL, bits: 5, reset: 0}, {name: DD, bits: 3, reset: 0}, {name: BL, bits: 2, reset: 0}]}]}
    - name: WRCACE
      opcode: 55h
      source: 9.1.41
      page: 241
      about: Adaptive brightness and colour enhancement
      aliases: [WRCABC]
      params:
        - fixed: {mask: 4Ch, value: 00h}
          fields:
            - {name: CECTRL, bits: 7, reset: 0, about: Colour enhancement, codes: *switch}
            - {name: CE, bits: 5..4, reset: 0, about: Level of the enhancement, codes: {0b00: low, 0b01: medium, 0b11: high}}
            - {name: C, bits: 1..0, reset: 0, about: Content that the brightness adapts to, codes: {0b00: "off", 0b01: user interface, 0b10: still picture, 0b11: moving image}}
    - name: RDCABC
      opcode: 56h
      source: 9.1.42
      page: 243
      about: Reads the mode of adaptive brightness
      returns: [dummy, {fields: [{name: C, bits: 1..0, reset: 0}]}]
      errata:
        - {printed: "CECTRL in bit 6 in the list of 9.1, and 0 here", used: only C, why: WRCACE has CECTRL in bit 7., status: open}
    - {name: WRCABCMB, opcode: 5Eh, source: 9.1.43, page: 245, about: Lowest adaptive brightness, params: [{name: CMB, reset: 0}]}
    - {name: RDCABCMB, opcode: 5Fh, source: 9.1.44, page: 247, about: Reads the lowest adaptive brightness, returns: [dummy, {name: CMB, reset: 0}]}
    - {name: RDABCSDR, opcode: 68h, source: 9.1.45, page: 248, about: Reads the self-test of the brightness control, returns: *self_test}
    - {name: RDID1, opcode: DAh, source: 9.1.46, page: 250, about: Reads the ID of the maker, returns: [dummy, {name: ID1, reset: 85h}]}
    - {name: RDID2, opcode: DBh, source: 9.1.47, page: 251, about: Reads the ID of the version, returns: [dummy, {name: ID2, reset: 85h}]}
    - {name: RDID3, opcode: DCh, source: 9.1.48, page: 252, about: Reads the ID of the module, returns: [dummy, {name: ID3, reset: 52h}]}

    # Command table 2. It acts while the EXTC pin is high, or after CMD2EN.
    - name: RAMCTRL
      opcode: B0h
      source: 9.2.1
      page: 258
      about: Source and packing of pixels
      params:
        - fixed: {mask: ECh, value: 00h}
          fields:
            - {name: RM, bits: 4, reset: 0, about: Interface that writes the memory, codes: {0: MCU, 1: RGB}}
            - {name: DM, bits: 1..0, reset: 0, about: Interface that times the scan, codes: {0b00: MCU, 0b01: RGB, 0b10: VSYNC}}
        - fixed: {mask: C0h, value: C0h}
          fields:
            - {name: EPF, bits: 5..4, reset: 3, about: Lowest bit of red and blue in a 16-bit pixel, codes: {0b00: zero, 0b01: one, 0b10: highest bit, 0b11: lowest bit of green}}
            - {name: ENDIAN, bits: 3, reset: 0, about: Byte order of 16-bit pixels on an 8-bit or 9-bit bus, codes: {0: big, 1: little}}
            - {name: RIM, bits: 2, reset: 0, about: Width of the RGB input, codes: {0: 18 bits, 1: 6 bits}}
            - {name: MDT, bits: 1..0, reset: 0, about: Packing of 18-bit pixels on a 9-bit or 16-bit bus}
    - name: RGBCTRL
      opcode: B1h
      source: 9.2.2
      page: 261
      about: "Mode, polarities and porches of the RGB input"
      params:
        - fixed: {mask: 10h, value: 00h}
          fields:
            - {name: WO, bits: 7, reset: 0, about: Path of the pixels, codes: {0: memory, 1: shift register}}
            - {name: RCM, bits: 6..5, reset: 2, about: Mode of the input, codes: {0b0X: MCU, 0b10: DE, 0b11: HV}}
            - {name: VSPL, bits: 3, reset: 0, measures: vsync_polarity, unit: polarity, values: &low_high {0: negative, 1: positive}}
            - {name: HSPL, bits: 2, reset: 0, measures: hsync_polarity, unit: polarity, values: *low_high}
            - {name: DPL, bits: 1, reset: 0, about: Edge of DOTCLK that samples, codes: {0: rising, 1: falling}}
            - {name: EPL, bits: 0, reset: 0, measures: de_polarity, unit: polarity, values: {0: positive, 1: negative}}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: VBP, bits: 6..0, reset: 02h, about: Lines of sync and back porch, valid: 2..127, measures: v_start}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: HBP, bits: 4..0, reset: 14h, about: Pixels of sync and back porch}]}
      gives:
        - {measures: h_start, equals: HBP, when: {RAMCTRL.RIM: 0}}
        - {measures: h_start, equals: 3 * HBP, when: {RAMCTRL.RIM: 1}}
      inferred: 8.9.3 says only of HBP on the 18-bit input that it includes the sync. Its limits of 127 lines and 93 clocks show the same of VBP and of the 6-bit input.
    - name: PORCTRL
      opcode: B2h
      source: 9.2.3
      page: 263
      about: Porches of the internal scan
      params:
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: BPA, bits: 6..0, reset: 0Ch, about: Back porch in normal mode, valid: 1..127}]}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: FPA, bits: 6..0, reset: 0Ch, about: Front porch in normal mode, valid: 1..127}]}
        - {fixed: {mask: FEh, value: 00h}, fields: [{name: PSEN, bits: 0, reset: 0, about: Separate porches for the idle and partial modes, codes: *switch}]}
        - fields:
            - {name: BPB, bits: 7..4, reset: 3h, about: Back porch in idle mode, valid: 1..15}
            - {name: FPB, bits: 3..0, reset: 3h, about: Front porch in idle mode, valid: 1..15}
        - fields:
            - {name: BPC, bits: 7..4, reset: 3h, about: Back porch in partial mode, valid: 1..15}
            - {name: FPC, bits: 3..0, reset: 3h, about: Front porch in partial mode, valid: 1..15}
    - name: FRCTRL1
      opcode: B3h
      source: 9.2.4
      page: 264
      about: Frame rates of the idle and partial modes
      params:
        - fixed: {mask: ECh, value: 00h}
          fields:
            - {name: FRSEN, bits: 4, reset: 0, about: Whether these rates replace that of FRCTRL2, codes: *switch}
            - {name: DIV, bits: 1..0, reset: 0, about: Divider of the frame rate, values: {0b00: 1, 0b01: 2, 0b10: 4, 0b11: 8}}
        - fields:
            - {name: NLB, bits: 7..5, reset: 0, about: Inversion in idle mode, codes: &inversion {0: dot, 7: column}}
            - {name: RTNB, bits: 4..0, reset: 0Fh, about: "Frame rate in idle mode, with the porches at reset", unit: Hz, values: &rates {00h: 119, 01h: 111, 02h: 105, 03h: 99, 04h: 94, 05h: 90, 06h: 86, 07h: 82, 08h: 78, 09h: 75, 0Ah: 72, 0Bh: 69, 0Ch: 67, 0Dh: 64, 0Eh: 62, 0Fh: 60, 10h: 58, 11h: 57, 12h: 55, 13h: 53, 14h: 52, 15h: 50, 16h: 49, 17h: 48, 18h: 46, 19h: 45, 1Ah: 44, 1Bh: 43, 1Ch: 42, 1Dh: 41, 1Eh: 40, 1Fh: 39}}
        - fields:
            - {name: NLC, bits: 7..5, reset: 0, about: Inversion in partial mode, codes: *inversion}
            - {name: RTNC, bits: 4..0, reset: 0Fh, about: "Frame rate in partial mode, with the porches at reset", unit: Hz, values: *rates}
    - name: PARCTRL
      opcode: B5h
      source: 9.2.5
      page: 266
      about: Drive of the rows outside the partial area
      params:
        - fixed: {mask: 60h, value: 00h}
          fields:
            - {name: NDL, bits: 7, reset: 0, about: Source level, codes: {0: V63, 1: V0}}
            - {name: PTGISC, bits: 4, reset: 0, about: Scan, codes: {0: normal, 1: interval}}
            - {name: ISC, bits: 3..0, reset: 0, about: Frames from one scan to the next, unit: frames, scale: {step: 2, points: {00h: 1, 0Fh: 31}}}
    - name: GCTRL
      opcode: B7h
      source: 9.2.6
      page: 268
      about: Gate voltages
      params:
        - fixed: {mask: 88h, value: 00h}
          fields:
            - {name: VGHS, bits: 6..4, reset: 3, about: Gate high level, unit: V, limit: VGH, values: {0: 12.2, 1: 12.54, 2: 12.89, 3: 13.26, 4: 13.65, 5: 14.06, 6: 14.5, 7: 14.97}}
            - {name: VGLS, bits: 2..0, reset: 5, about: Gate low level, unit: V, limit: VGL, values: {0: -7.16, 1: -7.67, 2: -8.23, 3: -8.87, 4: -9.6, 5: -10.43, 6: -11.38, 7: -12.5}}
    - name: GTADJ
      opcode: B8h
      source: 9.2.7
      page: 270
      about: Timing of the gate pulse
      params:
        - {fixed: {mask: FFh, value: 2Ah}}
        - {fixed: {mask: FFh, value: 2Bh}}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: GTA, bits: 5..0, reset: 22h, about: Gate on time under the internal clock, unit: ns, scale: {step: 400, points: {00h: 300}}}]}
        - fields:
            - {name: GOFR, bits: 7..4, reset: 7h, about: "Gate off time under the RGB input, in pixel clocks", scale: {step: -16, points: {00h: 512}}}
            - {name: GOF, bits: 3..0, reset: 5h, about: Gate off time under the internal clock, unit: ns, scale: {step: -400, points: {00h: 0}}}
    - name: DGMEN
      opcode: BAh
      source: 9.2.8
      page: 272
      about: Switches the digital gamma tables
      params:
        - {fixed: {mask: FBh, value: 00h}, fields: [{name: DGMEN, bits: 2, reset: 0, codes: *switch}]}
    - name: VCOMS
      opcode: BBh
      source: 9.2.9
      page: 273
      about: Compensation of the feed-through voltage; with VCMOFS and VDVS it must make 0.1 to 1.675 V
      params:
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: VCOMS, bits: 5..0, reset: 20h, unit: V, scale: {step: 25 mV, points: {00h: 0.1, 20h: 0.9, 3Fh: 1.675}}}]}
      relations: [VCOMS + VCMOFSET.VCMOFS + VDVS.VDVS >= 64, VCOMS + VCMOFSET.VCMOFS + VDVS.VDVS <= 127]
    - name: LCMCTRL
      opcode: C0h
      source: 9.2.10
      page: 275
      about: Reverses other settings to suit the glass
      params:
        - fixed: {mask: 80h, value: 00h}
          fields:
            - {name: XMY, bits: 6, reset: 0, about: Reverses MY}
            - {name: XBGR, bits: 5, reset: 1, about: Reverses RGB}
            - {name: XINV, bits: 4, reset: 0, about: Reverses the inversion}
            - {name: XMX, bits: 3, reset: 1, about: Reverses MX}
            - {name: XMH, bits: 2, reset: 1, about: Reverses the source order where the RGB input bypasses the memory}
            - {name: XMV, bits: 1, reset: 0, about: Reverses MV}
            - {name: XGS, bits: 0, reset: 0, about: Reverses GS}
      errata:
        - {printed: XREV in the description, used: XINV, why: Both tables of bits have XINV., status: settled}
    - {name: IDSET, opcode: C1h, source: 9.2.11, page: 276, about: Sets the ID bytes, params: [{name: ID1, reset: 85h}, {name: ID2, reset: 85h}, {name: ID3, reset: 52h}]}
    - name: VDVVRHEN
      opcode: C2h
      source: 9.2.12
      page: 277
      about: Chooses where VDV and VRH come from
      params:
        - {fixed: {mask: FEh, value: 00h}, fields: [{name: CMDEN, bits: 0, reset: 1, codes: {0: NVM, 1: commands}}]}
        - {fixed: {mask: FFh, value: FFh}, optional: true}
      inferred: The last byte may be left off. It only repeats its reset value, and by 8.5 the bytes before a break are stored.
    - name: VRHS
      opcode: C3h
      source: 9.2.13
      page: 278
      about: Swing of the gamma references
      params:
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: VRHS, bits: 5..0, reset: 0Bh, about: Distance of VAP and VAN from their base; higher codes are reserved, unit: V, values: {00h: 3.55, 01h: 3.6, 02h: 3.65, 03h: 3.7, 04h: 3.75, 05h: 3.8, 06h: 3.85, 07h: 3.9, 08h: 3.95, 09h: 4, 0Ah: 4.05, 0Bh: 4.1, 0Ch: 4.15, 0Dh: 4.2, 0Eh: 4.25, 0Fh: 4.3, 10h: 4.35, 11h: 4.4, 12h: 4.45, 13h: 4.5, 14h: 4.55, 15h: 4.6, 16h: 4.65, 17h: 4.7, 18h: 4.75, 19h: 4.8, 1Ah: 4.85, 1Bh: 4.9, 1Ch: 4.95, 1Dh: 5, 1Eh: 5.05, 1Fh: 5.1, 20h: 5.15, 21h: 5.2, 22h: 5.25, 23h: 5.3, 24h: 5.35, 25h: 5.4, 26h: 5.45, 27h: 5.5}}]}
    - name: VDVS
      opcode: C4h
      source: 9.2.14
      page: 280
      about: Shifts VAP and VAN apart
      aliases: [VDVSET]
      params:
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: VDVS, bits: 5..0, reset: 20h, unit: V, scale: &offset {step: 25 mV, points: {00h: -0.8, 20h: 0, 3Fh: 0.775}}}]}
      relations: [VCOMS.VCOMS + VCMOFSET.VCMOFS + VDVS >= 64, VCOMS.VCOMS + VCMOFSET.VCMOFS + VDVS <= 127]
    - name: VCMOFSET
      opcode: C5h
      source: 9.2.15
      page: 282
      about: Offset of VCOMS
      params:
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: VCMOFS, bits: 5..0, reset: 20h, unit: V, scale: *offset}]}
      relations: [VCOMS.VCOMS + VCMOFS + VDVS.VDVS >= 64, VCOMS.VCOMS + VCMOFS + VDVS.VDVS <= 127]
    - name: FRCTRL2
      opcode: C6h
      source: 9.2.16
      page: 284
      about: Frame rate of the normal mode
      aliases: [FRCTR2]
      params:
        - fields:
            - {name: NLA, bits: 7..5, reset: 0, about: Inversion, codes: *inversion}
            - {name: RTNA, bits: 4..0, reset: 0Fh, about: "Frame rate, with the porches at reset", unit: Hz, values: *rates}
      errata:
        - {printed: "a formula, 10 MHz over (320 + FPA + BPA) x (250 + 16 x RTNA), that gives 116 Hz where the table has 119 Hz", used: the table, why: The two differ by under 3 %., status: open}
    - name: CABCCTRL
      opcode: C7h
      source: 9.2.17
      page: 286
      about: Levels of the LED outputs
      params:
        - fixed: {mask: F0h, value: 00h}
          fields:
            - {name: LEDONREV, bits: 3, reset: 0, about: Level of the enable, codes: {0: normal, 1: reversed}}
            - {name: DPOFPWM, bits: 2, reset: 0, about: First level of the PWM, codes: {0: low, 1: high}}
            - {name: PWMFIX, bits: 1, reset: 0, about: Source of the PWM, codes: {0: adaptive, 1: always on}}
            - {name: PWMPOL, bits: 0, reset: 0, about: Active level of the PWM, codes: {0: high, 1: low}}
    - {name: REGSEL1, opcode: C8h, source: 9.2.18, page: 287, about: For the maker's tests, params: [{fixed: {mask: FFh, value: 08h}}]}
    - {name: REGSEL2, opcode: CAh, source: 9.2.19, page: 288, about: For the maker's tests, params: [{fixed: {mask: FFh, value: 0Fh}}]}
    - name: PWMFRSEL
      opcode: CCh
      source: 9.2.20
      page: 289
      about: "Frequency of the LED PWM, by the grid pwm_frequency"
      params:
        - fixed: {mask: C0h, value: 00h}
          fields:
            - {name: CS, bits: 5..3, reset: 0, about: Column of the grid, values: {0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5}}
            - {name: CLK, bits: 2..0, reset: 2, about: Row of the grid}
    - name: PWCTRL1
      opcode: D0h
      source: 9.2.21
      page: 290
      about: Analogue supplies
      aliases: [PWCTRL]
      params:
        - {fixed: {mask: FFh, value: A4h}}
        - fixed: {mask: 0Ch, value: 00h}
          fields:
            - {name: AVDD, bits: 7..6, reset: 2, unit: V, values: {0: 6.4, 1: 6.6, 2: 6.8}}
            - {name: AVCL, bits: 5..4, reset: 0, unit: V, values: {0: -4.4, 1: -4.6, 2: -4.8, 3: -5.0}}
            - {name: VDS, bits: 1..0, reset: 1, about: Supply of the source amplifiers, unit: V, values: {0: 2.19, 1: 2.3, 2: 2.4, 3: 2.51}}
    - {name: VAPVANEN, opcode: D2h, source: 9.2.22, page: 292, about: Puts VAP and VAN out on their pads, params: [{key: 4Ch}]}
    - name: CMD2EN
      opcode: DFh
      source: 9.2.23
      page: 293
      about: Opens command table 2 while EXTC is low
      params:
        - {key: 5Ah}
        - {key: 69h}
        - {key: 02h}
        - {fixed: {mask: FEh, value: 00h}, fields: [{name: EN, bits: 0, reset: 0, codes: *switch}]}
    - name: PVGAMCTRL
      opcode: E0h
      source: 9.2.24
      page: 294
      about: Positive gamma curve; a field is named after its grey level
      aliases: [GMCTRP1]
      params:
        - fields:
            - {name: V63P, bits: 7..4, reset: Dh}
            - {name: V0P, bits: 3..0, reset: 0}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V1P, bits: 5..0, reset: 0}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V2P, bits: 5..0, reset: 02h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V4P, bits: 4..0, reset: 07h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V6P, bits: 4..0, reset: 0Bh}]}
        - fixed: {mask: C0h, value: 00h}
          fields:
            - {name: J0P, bits: 5..4, reset: 1}
            - {name: V13P, bits: 3..0, reset: Ah}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: V20P, bits: 6..0, reset: 31h}]}
        - fixed: {mask: 88h, value: 00h}
          fields:
            - {name: V36P, bits: 6..4, reset: 5}
            - {name: V27P, bits: 2..0, reset: 4}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: V43P, bits: 6..0, reset: 40h}]}
        - fixed: {mask: C0h, value: 00h}
          fields:
            - {name: J1P, bits: 5..4, reset: 2}
            - {name: V50P, bits: 3..0, reset: 9h}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V57P, bits: 4..0, reset: 12h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V59P, bits: 4..0, reset: 12h}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V61P, bits: 5..0, reset: 12h}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V62P, bits: 5..0, reset: 17h}]}
    - name: NVGAMCTRL
      opcode: E1h
      source: 9.2.25
      page: 296
      about: Negative gamma curve; a field is named after its grey level
      aliases: [GMCTRN1]
      params:
        - fields:
            - {name: V63N, bits: 7..4, reset: Dh}
            - {name: V0N, bits: 3..0, reset: 0}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V1N, bits: 5..0, reset: 0}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V2N, bits: 5..0, reset: 02h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V4N, bits: 4..0, reset: 07h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V6N, bits: 4..0, reset: 05h}]}
        - fixed: {mask: C0h, value: 00h}
          fields:
            - {name: J0N, bits: 5..4, reset: 2}
            - {name: V13N, bits: 3..0, reset: 5h}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: V20N, bits: 6..0, reset: 2Dh}]}
        - fixed: {mask: 88h, value: 00h}
          fields:
            - {name: V36N, bits: 6..4, reset: 4}
            - {name: V27N, bits: 2..0, reset: 4}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: V43N, bits: 6..0, reset: 44h}]}
        - fixed: {mask: C0h, value: 00h}
          fields:
            - {name: J1N, bits: 5..4, reset: 1}
            - {name: V50N, bits: 3..0, reset: Ch}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V57N, bits: 4..0, reset: 18h}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: V59N, bits: 4..0, reset: 16h}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V61N, bits: 5..0, reset: 1Ch}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: V62N, bits: 5..0, reset: 1Dh}]}
    - {name: DGMLUTR, opcode: E2h, source: 9.2.26, page: 298, about: Digital gamma table of red; after a reset it rises by 4 from 00h, params: [{name: DGM_LUT_R, count: 64}]}
    - {name: DGMLUTB, opcode: E3h, source: 9.2.27, page: 300, about: Digital gamma table of blue; after a reset it rises by 4 from 00h, params: [{name: DGM_LUT_B, count: 64}]}
    - name: GATECTRL
      opcode: E4h
      source: 9.2.28
      page: 302
      about: Number and order of the gate lines
      params:
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: NL, bits: 5..0, reset: 27h, about: Gate lines, unit: lines, values: {00h: 8, 01h: 16, 02h: 24, 03h: 32, 04h: 40, 05h: 48, 06h: 56, 07h: 64, 08h: 72, 09h: 80, 0Ah: 88, 0Bh: 96, 0Ch: 104, 0Dh: 112, 0Eh: 120, 0Fh: 128, 10h: 136, 11h: 144, 12h: 152, 13h: 160, 14h: 168, 15h: 176, 16h: 184, 17h: 192, 18h: 200, 19h: 208, 1Ah: 216, 1Bh: 224, 1Ch: 232, 1Dh: 240, 1Eh: 248, 1Fh: 256, 20h: 264, 21h: 272, 22h: 280, 23h: 288, 24h: 296, 25h: 304, 26h: 312, 27h: 320}}]}
        - {fixed: {mask: C0h, value: 00h}, fields: [{name: SCN, bits: 5..0, reset: 0, about: First gate line}]}
        - fixed: {mask: FAh, value: 10h}
          fields:
            - {name: SM, bits: 2, reset: 0, about: Order of the gates, codes: {0: interlaced, 1: in turn}}
            - {name: GS, bits: 0, reset: 0, about: Direction of the gate scan, role: scan_mirror_vertical, active: 1, codes: {0: first to last, 1: last to first}}
      errata:
        - {printed: "20h for the constant bits of the third byte in the list of 9.2, and 10h here", used: 10h, why: It is the reset value., status: settled}
        - {printed: "gates 0 and 1 for the codes 00h and 01h of SCN, but gate 319 for 3Fh", used: plain codes, why: No even step fits all three., status: open}
    - name: SPI2EN
      opcode: E7h
      source: 9.2.29
      page: 304
      about: Options of the serial buses
      params:
        - fixed: {mask: EEh, value: 00h}
          fields:
            - {name: SPI2EN, bits: 4, reset: 0, about: Second data lane, codes: *switch}
            - {name: SPIRD, bits: 0, reset: 0, about: "Reads of command table 2, which take a dummy clock", codes: *switch}
    - name: PWCTRL2
      opcode: E8h
      source: 9.2.30
      page: 305
      about: Clocks of the boosters
      params:
        - fixed: {mask: CCh, value: 80h}
          fields:
            - {name: SBCLK, bits: 5..4, reset: 1, about: Divider for the source booster, values: &dividers {0: 2, 1: 3, 2: 4, 3: 6}}
            - {name: STP14CK, bits: 1..0, reset: 3, about: Divider for AVDD and AVCL, values: *dividers}
    - name: EQCTRL
      opcode: E9h
      source: 9.2.31
      page: 306
      about: Equalising times under the internal clock; under the RGB input a step is four pixels
      params:
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: SEQ, bits: 4..0, reset: 11h, about: Source equalising, valid: 1..31, unit: ns, scale: &steps {step: 400, points: {01h: 400}}}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: SPRET, bits: 4..0, reset: 11h, about: Source pre-drive, valid: 1..31, unit: ns, scale: *steps}]}
        - {fixed: {mask: F0h, value: 00h}, fields: [{name: GEQ, bits: 3..0, reset: 8h, about: Gate equalising, unit: ns, scale: {step: 400, points: {00h: 0}}}]}
    - {name: PROMCTRL, opcode: ECh, source: 9.2.32, page: 308, about: Prepares to program the NVM, params: [{key: 01h}]}
    - name: PROMEN
      opcode: FAh
      source: 9.2.33
      page: 309
      about: Switches the programming of the NVM
      params:
        - {key: 5Ah}
        - {key: 69h}
        - {key: EEh}
        - {fixed: {mask: FBh, value: 00h}, fields: [{name: PROMEN, bits: 2, reset: 0, codes: *switch}]}
    - {name: NVMSET, opcode: FCh, source: 9.2.34, page: 310, about: Address and data for the NVM, params: [{name: ADD, reset: 0}, {name: D, reset: 0}]}
    - name: PROMACT
      opcode: FEh
      source: 9.2.35
      page: 311
      about: Programs the NVM
      params: [{key: 29h}, {key: A5h}]
      errata:
        - {printed: "29h as the first byte here, and 19h in the list of 9.2", used: 29h, why: Its own section gives it both in bits and in hexadecimal., status: open}

grids:
  pwm_frequency:
    source: 9.2.20
    page: 289
    about: Frequency of the LED PWM for each CS and CLK of PWMFRSEL
    unit: kHz
    columns: [CS 0, CS 1, CS 2, CS 3, CS 4, CS 5]
    rows:
      - {name: CLK 0, cells: [39.2, 78.7, 158.7, 322.6, 666.7, 1428.6]}
      - {name: CLK 1, cells: [19.6, 39.4, 79.4,  161.3, 333.3, 714.3]}
      - {name: CLK 2, cells: [9.8,  19.7, 39.7,  80.6,  166.7, 357.1]}
      - {name: CLK 3, cells: [4.9,  9.8,  19.8,  40.3,  83.3,  178.6]}
      - {name: CLK 4, cells: [2.45, 4.9,  9.9,   20.2,  41.7,  89.3]}
      - {name: CLK 5, cells: [1.23, 2.5,  5,     10.1,  20.8,  44.6]}
      - {name: CLK 6, cells: [0.61, 1.23, 2.48,  5,     10.4,  22.3]}
      - {name: CLK 7, cells: [0.31, 0.62, 1.24,  2.5,   5.2,   11.2]}

unknown:
  Start-up code: None is printed. Voltages and gamma depend on the glass.
  Length of waking: SWRESET is forbidden while the chip wakes, but no time is given for that.
