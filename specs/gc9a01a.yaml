# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, which is marked as preliminary.
format: 1
panel:
  vendor: GalaxyCore
  model: GC9A01A
  revision: "1.0"
  date: 2019-07-02
  about: 240 x 240 TFT controller with frame memory

revisions:
  - {version: "1.0", date: 2019-07-02, changes: First issue}

constants: {VSSC: 0 V}

physical:
  - source: 2 Features
    page: 7
    rows:
      - {name: Columns, measures: columns, fixed: 240}
      - {name: Rows,    measures: rows,    fixed: 240}

connectors:
  pads:
    source: 3.2 Pin Description
    page: 9
    about: The pads that a host or a supply connects to
    numbered: false
    pins:
      - {name: VDDB,     io: power, supply: VCI,   about: Analogue supply}
      - {name: VDDI,     io: power, supply: IOVCC, about: Interface supply}
      - {name: DVDD,     io: output, may_float: true, about: Regulated core supply; never driven}
      - {name: VSSB,     io: ground}
      - {name: VSSR,     io: ground}
      - {name: IM3,      io: input, strap: {low: 8080 bus, high: serial bus}}
      - {name: IM2,      io: input, strap: {low: "interface II, with SDO or the upper data pins", high: interface I}}
      - {name: IM1,      io: input, strap: {low: "3-line serial, or 8 or 9 bits", high: "4-line serial, or 16 or 18 bits"}}
      - {name: IM0,      io: input, strap: {low: 8 or 16 bits, high: "serial, or 9 or 18 bits"}}
      - {name: RESX,     io: input, signal: reset}
      - {name: CSX,      io: input, signal: cs}
      - {name: DCX,      io: input, signal: dc, about: D/C of the 8080 bus; the clock of the serial buses}
      - {name: WRX,      io: input, signal: wr, about: Write strobe; D/C of the 4-line serial bus}
      - {name: RDX,      io: input, signal: rd}
      - {name: SDA,      io: bidirectional, signal: sda, about: Only an input on serial interface II}
      - {name: SDO,      io: output, signal: sdo, may_float: true}
      - {name: D17..D0,  io: bidirectional, signal: data, about: Data of the 8080 bus or the RGB input}
      - {name: VSYNC,    io: input, signal: vsync}
      - {name: HSYNC,    io: input, signal: hsync}
      - {name: DE,       io: input, signal: de}
      - {name: DOTCLK,   io: input, signal: clock}
      - {name: TE,       io: output, signal: tearing, may_float: true}
      - {name: BC,       io: output, may_float: true, about: Dims an LED driver}
    errata:
      - {printed: "VDDB and VDDI here, and VCI and IOVCC in the tables of limits", used: the same two supplies, why: Their ranges match., status: settled}
      - {printed: that IM3 makes SDA an input only, used: IM2, why: The table of modes chooses interface II by IM2., status: settled}

absolute:
  - source: 7.1 Absolute Maximum Ratings
    page: 182
    may_damage: true
    rows:
      - {symbol: VCI,   name: Analogue supply,  min: -0.3, max: 4.6,         unit: V}
      - {symbol: IOVCC, name: Interface supply, min: -0.3, max: 4.6,         unit: V}
      - {symbol: DVDD,  name: Core supply,      min: -0.3, max: 2.0,         unit: V}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span, min: -0.3, max: 27.0, unit: V}
      - {symbol: VIN,   name: Logic input,      min: -0.3, max: IOVCC + 0.3, unit: V}
      - {symbol: VO,    name: Logic output,     min: -0.3, max: IOVCC + 0.3, unit: V}
      - {symbol: Topr,  measures: operating_temperature, min: -40, max: 80, unit: °C}
      - {symbol: Tstg,  measures: storage_temperature,   min: -40, max: 80, unit: °C}

electrical:
  - source: 7.2 DC Characteristics
    page: 183
    rows:
      - {symbol: VCI,   name: Analogue supply,  min: 2.5,  typ: 2.8,  max: 3.3,  unit: V}
      - {symbol: IOVCC, name: Interface supply, min: 1.65, typ: 2.8,  max: 3.3,  unit: V}
      - {symbol: DVDD,  name: Core supply,                 typ: 1.34,            unit: V}
      - {symbol: VGH,   name: Gate high level,  min: 12.0,            max: 13.0, unit: V}
      - symbol: VGL
        name: Gate low level
        min: -11.0
        max: -18.0
        unit: V
        errata:
          - {answers: [order], printed: {max: -18.0, unit: V}, used: {max: -8.0}, why: The features and table 5 both give -8.0 V., status: settled}
      - {key: gate_span, name: Gate supply span, min: 20, max: 27, unit: V}
      - {symbol: VIH,  name: Input high level,  min: 0.7 * IOVCC, max: IOVCC, unit: V, when: &range Ta = -30 to 70 °C, rating: VIN}
      - {symbol: VIL,  name: Input low level,   min: VSSC, max: 0.3 * IOVCC, unit: V, when: *range, rating: VIN}
      - {symbol: VOH,  name: Output high level, min: 0.8 * IOVCC, max: IOVCC, unit: V, when: "load of -1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: VOL,  name: Output low level,  min: VSSC, max: 0.2 * IOVCC, unit: V, when: "load of 1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: IIH,  name: Input high current,               max: 1,   unit: uA, when: *range}
      - {symbol: IIL,  name: Input low current,     min: -1,             unit: uA, when: *range}
      - {symbol: ILEA, name: Input leakage current, min: -0.1, max: 0.1, unit: uA, when: *range}
    facts:
      Interface supply: No higher than VCI
      Source output: From VREG2 to VREG1
  - source: 3.2 Liquid crystal power supply specifications
    page: 13
    rows:
      - {symbol: AVDD, name: Positive source supply,   min: 6.5,  max: 7.5,  unit: V}
      - {symbol: AVEE, name: Negative source supply,   min: -5.5, max: -4.5, unit: V}
      - {symbol: VCL,  name: Supply of the gate pumps, min: -3.0, max: -1.5, unit: V}

ac:
  - source: 7.3.5 RGB Interface Timing Characteristics
    page: 191
    when: Ta = -30 to 70 °C, IOVCC = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
    rows:
      - {symbol: tSYNCS, key: hsync_setup, measures: hsync_setup, min: 15, unit: ns}
      - {symbol: tSYNCS, key: vsync_setup, measures: vsync_setup, min: 15, unit: ns}
      - {symbol: tSYNCH, key: hsync_hold,  measures: hsync_hold,  min: 15, unit: ns}
      - {symbol: tSYNCH, key: vsync_hold,  measures: vsync_hold,  min: 15, unit: ns}
      - {symbol: tENS,   measures: de_setup,     min: 15,  unit: ns}
      - {symbol: tENH,   measures: de_hold,      min: 15,  unit: ns}
      - {symbol: tPOS,   measures: data_setup,   min: 15,  unit: ns}
      - {symbol: tPDH,   measures: data_hold,    min: 15,  unit: ns}
      - {symbol: PWDH/PWDL, key: PWD, measures: clock_pulse, min: 15, unit: ns}
      - {symbol: tCYCD,  measures: clock_period, min: 100, unit: ns}
      - {symbol: trgbr/trgbf, key: edge_time, name: Rise and fall time of the clock and the syncs, max: 15, unit: ns}
    facts:
      Width of the input: The rows for 6 bits are the same as those for 16 and 18
  - source: 4.2.1 RGB Interface Selection
    page: 39
    rows:
      - {symbol: Hsync, name: Horizontal sync,        min: 2, typ: 10, max: 16, unit: clk}
      - {symbol: HBP,   name: Horizontal back porch,  min: 2, typ: 20, max: 24, unit: clk}
      - {symbol: HAdr,  name: Active clocks,                  typ: 320,         unit: clk}
      - {symbol: HFP,   name: Horizontal front porch, min: 2, typ: 10, max: 16, unit: clk}
      - {symbol: Vsync, name: Vertical sync,          min: 1, typ: 2,  max: 4,  unit: lines}
      - {symbol: VBP,   name: Vertical back porch,    min: 1, typ: 2,           unit: lines}
      - {symbol: VAdr,  name: Active lines,                   typ: 240,         unit: lines}
      - {symbol: VFP,   name: Vertical front porch,   min: 3, typ: 4,           unit: lines}
    errata:
      - {printed: "320 active clocks for 240 columns, and back porches that exclude the sync in the figure and include it in the notes", used: "as printed, and no mode is judged by it", why: No typical clock or total settles either., status: open}
  - source: 5.4.2 Tearing effect line timing
    page: 79
    when: idle mode off; 20 to 40 frames a second
    rows:
      - {symbol: tvdh, name: TE high between frames, min: 1000, unit: us}
      - {symbol: thdh, name: TE high between lines,  max: 500,  unit: us}

buses:
  spi4:
    source: 7.3.4
    page: 190
    kind: spi_dc
    edge: rising
    straps: {IM3: high, IM1: high, IM0: high}
    when: &supplies Ta = 25 °C, IOVCC = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
    rows:
      - {symbol: tcss, measures: cs_setup,   access: write, min: 20,  unit: ns}
      - {symbol: tcsh, measures: cs_hold,    access: read,  min: 40,  unit: ns}
      - {symbol: twc,  measures: scl_period, access: write, min: 10,  unit: ns}
      - {symbol: twrh, measures: scl_high,   access: write, min: 5,   unit: ns}
      - {symbol: twrl, measures: scl_low,    access: write, min: 5,   unit: ns}
      - {symbol: trc,  measures: scl_period, access: read,  min: 150, unit: ns}
      - {symbol: trdh, measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: trdl, measures: scl_low,    access: read,  min: 60,  unit: ns}
      - {symbol: tas,  measures: dc_setup,                  min: 10,  unit: ns}
      - {symbol: tah,  measures: dc_hold,                   min: 10,  unit: ns}
      - {symbol: tds,  measures: sda_setup,  access: write, min: 5,   unit: ns}
      - {symbol: tdh,  measures: sda_hold,   access: write, min: 5,   unit: ns}
      - {symbol: tacc, name: Access time,    access: read,  min: 10,  unit: ns}
      - &edges {symbol: tr/tf, key: edge_time, name: Input rise and fall time, max: 15, unit: ns}
  spi3:
    source: 7.3.3
    page: 189
    kind: spi_9bit
    edge: rising
    straps: {IM3: high, IM1: low, IM0: high}
    when: *supplies
    rows:
      - {symbol: tscycw, measures: scl_period, access: write, min: 10,  unit: ns}
      - {symbol: tshw,   measures: scl_high,   access: write, min: 5,   unit: ns}
      - {symbol: tslw,   measures: scl_low,    access: write, min: 5,   unit: ns}
      - {symbol: tscycr, measures: scl_period, access: read,  min: 150, unit: ns}
      - {symbol: tshr,   measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: tslr,   measures: scl_low,    access: read,  min: 60,  unit: ns}
      - {symbol: tsds,   measures: sda_setup,  access: write, min: 5,   unit: ns}
      - {symbol: tsdh,   measures: sda_hold,   access: write, min: 5,   unit: ns}
      - {symbol: tchw,   measures: cs_gap,                    min: 10,  unit: ns}
      - {symbol: tcss,   measures: cs_setup,                  min: 20,  unit: ns}
      - {symbol: tcsh,   measures: cs_hold,                   min: 40,  unit: ns}
      - {symbol: tscc,   name: Last falling clock edge to CSX high, min: 10, unit: ns}
      - {symbol: tacc,   name: Access time,    access: read,  min: 10,  unit: ns}
      - *edges
  i8080:
    source: 7.3.1 and 7.3.2
    page: 185
    kind: i8080
    widths: [8, 9, 16, 18]
    edge: rising
    straps: {IM3: low}
    when: Ta = -30 to 70 °C, IOVCC = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
    rows:
      - {symbol: tast,   measures: dc_setup,                  min: 0,   unit: ns}
      - {symbol: taht,   measures: dc_hold,                   min: 0,   unit: ns}
      - {symbol: tchw,   measures: cs_gap,                    min: 0,   unit: ns}
      - {symbol: tcs,    measures: cs_setup,   access: write, min: 15,  unit: ns}
      - {symbol: trcs,   measures: cs_setup,   access: read,  min: 45,  unit: ns}
      - {symbol: twc,    measures: scl_period, access: write, min: 66,  unit: ns}
      - {symbol: twrh,   measures: scl_high,   access: write, min: 15,  unit: ns}
      - {symbol: twrl,   measures: scl_low,    access: write, min: 15,  unit: ns}
      - {symbol: trc,    measures: scl_period, access: read,  min: 160, unit: ns}
      - {symbol: trdh,   measures: scl_high,   access: read,  min: 90,  unit: ns}
      - {symbol: trdl,   measures: scl_low,    access: read,  min: 70,  unit: ns}
      - {symbol: tdst,   measures: sda_setup,  access: write, min: 10,  unit: ns}
      - {symbol: tdht,   measures: sda_hold,   access: write, min: 10,  unit: ns}
      - {symbol: tcsf,   name: Chip select wait time,                          min: 10,  unit: ns, errata: [{printed: 5 ns in a figure, used: the 10 ns of the table, why: It meets both., status: open}]}
      - {symbol: trcsfm, name: Chip select setup for the memory, access: read, min: 355, unit: ns}
      - {symbol: trcfm,  name: Read cycle of the memory,         access: read, min: 380, unit: ns}
      - {symbol: trdhfm, name: RDX high for the memory,          access: read, min: 180, unit: ns}
      - {symbol: trdlfm, name: RDX low for the memory,           access: read, min: 200, unit: ns}
      - {symbol: trat,   name: Access time of a register,        access: read, max: 40,  unit: ns, when: 8 to 30 pF, page: 186}
      - {symbol: tratfm, name: Access time of the memory,        access: read, max: 340, unit: ns, when: 8 to 30 pF, page: 186}
      - {symbol: trod,   name: Output disable time,              access: read, min: 20, max: 80, unit: ns, when: 8 to 30 pF, page: 186}
      - *edges

memory:
  source: 1 Introduction
  page: 6
  columns: 240
  rows: 240
  layout: rgb
  errata:
    - {printed: 320 columns in 5.1 and in the ranges of CASET and PASET, used: 240 columns, why: "The cover gives 240, and so do 129,600 bytes of 18-bit pixels.", status: settled}

waits:
  - {after: SLPIN,  before: any,    min: 5 ms,   source: 6.2.3, page: 101}
  - {after: SLPOUT, before: SLPIN,  min: 120 ms, source: 6.2.3, page: 101, while: {sleep: asleep}}
  - {after: SLPOUT, before: any,    min: 5 ms,   source: 6.2.4, page: 103}
  - {after: SLPIN,  before: SLPOUT, min: 120 ms, source: 6.2.4, page: 103, while: {sleep: awake}}

commands:
  source: 6 Command
  page: 91
  inferred: Commands with no printed mnemonic have the names that sibling controllers or drivers give them. The inter commands need INREGEN2 straight after INREGEN1; the states record only that both were sent.
  errata:
    - {printed: "spare bits as X in the list of 6.1, and as 0 in a command's section, or the reverse", used: free bits, why: Only bits that are constant wherever they are printed are held to it., status: open}
  states:
    sleep:    {values: [asleep, awake], reset: asleep}
    display:  {values: ["off", "on"], reset: "off"}
    inregen1: {values: [unsent, sent], reset: unsent}
    inregen2: {values: [unsent, sent], reset: unsent}
  rows:
    - name: RDDIDIF
      opcode: 04h
      source: 6.2.1
      page: 97
      about: Reads the three ID bytes
      aliases: [RDDID]
      returns: [dummy, {name: ID_1, reset: 0}, {name: ID_2, reset: 9Ah}, {name: ID_3, reset: 01h}]
    - name: RDDST
      opcode: 09h
      source: 6.2.2
      page: 99
      about: Reads the status
      returns:
        - dummy
        - fields:
            - {name: BOOSTER, bits: 7, reset: 0}
            - {name: MY, bits: 6, reset: 0}
            - {name: MX, bits: 5, reset: 0}
            - {name: MV, bits: 4, reset: 0}
            - {name: ML, bits: 3, reset: 0}
            - {name: BGR, bits: 2, reset: 0}
            - {name: MH, bits: 1, reset: 0}
        - fields:
            - {name: DBI, bits: 6..4, reset: 6, about: Pixel format}
            - {name: IDLE, bits: 3, reset: 0}
            - {name: PARTIAL, bits: 2, reset: 0}
            - {name: AWAKE, bits: 1, reset: 0}
            - {name: NORMAL, bits: 0, reset: 1}
        - bytes: 2
          fields:
            - {name: DISPLAY, bits: 10, reset: 0}
            - {name: TEARING, bits: 9, reset: 0}
            - {name: M, bits: 5, reset: 0, about: Mode of the tearing output}
      inferred: The bits are printed as D31 to D0; the names are from their descriptions.
    - {name: SLPIN, opcode: 10h, source: 6.2.3, page: 101, about: Enters sleep, aliases: [SPLIN], role: sleep, sets: {sleep: asleep}}
    - {name: SLPOUT, opcode: 11h, source: 6.2.4, page: 103, about: Leaves sleep, role: wake, sets: {sleep: awake}}
    - {name: PTLON, opcode: 12h, source: 6.2.5, page: 105, about: Shows only the rows of PTLAR, role: partial_mode}
    - {name: NORON, opcode: 13h, source: 6.2.6, page: 106, about: Shows all rows, role: normal_mode}
    - {name: INVOFF, opcode: 20h, source: 6.2.7, page: 107, about: Stops inverting the colours, role: invert_off}
    - {name: INVON, opcode: 21h, source: 6.2.8, page: 108, about: Inverts the colours, role: invert_on}
    - {name: DISPOFF, opcode: 28h, source: 6.2.9, page: 109, about: Blanks the picture, role: display_off, sets: {display: "off"}}
    - {name: DISPON, opcode: 29h, source: 6.2.10, page: 110, about: Shows the frame memory, role: display_on, sets: {display: "on"}}
    - name: CASET
      opcode: 2Ah
      source: 6.2.11
      page: 111
      about: Columns of the window; data beyond the memory is ignored
      params:
        - {name: SC, bytes: 2, reset: 0, about: First column, role: column_start}
        - {name: EC, bytes: 2, reset: {power: 013Fh, hardware: 00EFh, software: unknown}, about: "Last column; a software reset gives 13Fh, or EFh if MV is set", role: column_end}
      relations: [SC <= EC]
    - name: PASET
      opcode: 2Bh
      source: 6.2.12
      page: 113
      about: Rows of the window; data beyond the memory is ignored
      aliases: [RASET]
      params:
        - {name: SP, bytes: 2, reset: 0, about: First row, role: row_start}
        - {name: EP, bytes: 2, reset: {power: 00EFh, hardware: 00EFh, software: unknown}, about: "Last row; a software reset gives EFh, or 13Fh if MV is set", role: row_end}
      relations: [SP <= EP]
    - {name: RAMWR, opcode: 2Ch, source: 6.2.13, page: 115, about: Writes pixels from the start of the window, role: write_memory, params: stream}
    - name: PTLAR
      opcode: 30h
      source: 6.2.14
      page: 117
      about: "Rows of the partial mode, which may wrap"
      aliases: [PLTAR]
      params:
        - {name: SR, bytes: 2, reset: 0, about: First row, valid: 0..319}
        - {name: ER, bytes: 2, reset: 00EFh, about: Last row, valid: 0..319}
      errata:
        - {printed: that neither row may be 0, used: 0 is allowed, why: It is the reset value of SR., status: settled}
    - name: VSCRDEF
      opcode: 33h
      source: 6.2.15
      page: 120
      about: Divides the rows for scrolling
      params:
        - {name: TFA, bytes: 2, reset: 0, about: Fixed rows at the top}
        - {name: VSA, bytes: 2, reset: 00F0h, about: Rows that scroll}
        - {name: BFA, bytes: 2, about: Fixed rows at the bottom, optional: true}
      errata:
        - {printed: "four bytes here, but a BFA of this command in 5.3.2", used: BFA as two more bytes that may be left off, why: Sibling controllers have it there., status: open}
    - {name: TEOFF, opcode: 34h, source: 6.2.16, page: 124, about: Turns the tearing output off}
    - name: TEON
      opcode: 35h
      source: 6.2.17
      page: 125
      about: Turns the tearing output on
      params:
        - {optional: true, fields: [{name: M, bits: 0, reset: 0, about: Blanking that the output shows, codes: {0: vertical, 1: vertical and horizontal}}]}
      inferred: The parameter may be left off, as drivers commonly do. By 4.1.11 a parameter that is not sent keeps its value.
    - name: MADCTL
      opcode: 36h
      source: 6.2.18
      page: 127
      about: "Order of the memory, the scan and the colours"
      aliases: [MADCTR]
      params:
        - fields:
            - {name: MY, bits: 7, reset: {power: 0, hardware: 0, software: kept}, about: Row order, role: mirror_vertical, active: 1, codes: &down {0: top to bottom, 1: bottom to top}}
            - {name: MX, bits: 6, reset: {power: 0, hardware: 0, software: kept}, about: Column order, role: mirror_horizontal, active: 1, codes: &across {0: left to right, 1: right to left}}
            - {name: MV, bits: 5, reset: {power: 0, hardware: 0, software: kept}, about: Exchange of rows and columns, role: swap_axes, active: 1, codes: {0: normal, 1: exchanged}}
            - {name: ML, bits: 4, reset: {power: 0, hardware: 0, software: kept}, about: Order in which lines are refreshed, codes: *down}
            - {name: BGR, bits: 3, reset: {power: 0, hardware: 0, software: kept}, about: Order of the colour filter, role: bgr, active: 1, codes: {0: RGB, 1: BGR}}
            - {name: MH, bits: 2, reset: {power: 0, hardware: 0, software: kept}, about: Order in which a line is refreshed, codes: *across}
    - name: VSCRSADD
      opcode: 37h
      source: 6.2.19
      page: 130
      about: Scrolls; ignored in partial mode
      aliases: [VSCSAD]
      params:
        - {name: VSP, bytes: 2, reset: 0, about: Row shown first in the scrolling area, role: scroll_start}
    - {name: IDMOFF, opcode: 38h, source: 6.2.20, page: 132, about: Shows all colours, role: idle_off}
    - {name: IDMON, opcode: 39h, source: 6.2.21, page: 133, about: Shows eight colours, role: idle_on}
    - name: COLMOD
      opcode: 3Ah
      source: 6.2.22
      page: 135
      about: Pixel formats
      aliases: [PIXFMT]
      params:
        - fields:
            - {name: DPI, bits: 6..4, reset: {power: 6, hardware: 6, software: kept}, about: Format of the RGB input, codes: {0b000: unused, 0b101: 16 bits, 0b110: 18 bits}}
            - {name: DBI, bits: 2..0, reset: {power: 6, hardware: 6, software: kept}, about: Bits of a pixel on the command bus, role: bits_per_pixel, values: {0b011: 12, 0b101: 16, 0b110: 18}}
      errata:
        - {printed: 000 as a reserved code of DPI, used: 000 where the RGB input is unused, why: The text says that the bits of an unused interface are ignored., status: settled}
    - {name: WRMEMC, opcode: 3Ch, source: 6.2.23, page: 137, about: Writes pixels after the last one written, aliases: [RAMWRC], role: write_memory_continue, params: stream}
    - name: STE
      opcode: 44h
      source: 6.2.24
      page: 140
      about: Line at which the tearing output fires
      aliases: [TESCAN]
      params:
        - {bytes: 2, fields: [{name: STS, bits: 8..0, reset: 0, about: The first gate line is 8}]}
    - name: GSCAN
      opcode: 45h
      source: 6.2.25
      page: 142
      about: "Reads STS, 3 us after the opcode; undefined in sleep"
      returns: [dummy, {bytes: 2, fields: [{name: GTS, bits: 8..0, reset: 0}]}]
      errata:
        - {printed: no dummy byte in its table, used: a dummy byte, why: The list of 6.1 and the flow chart have one., status: settled}
    - {name: WRDISBV, opcode: 51h, source: 6.2.26, page: 143, about: Brightness, params: [{name: DBV, reset: 0}]}
    - name: WRCTRLD
      opcode: 53h
      source: 6.2.27
      page: 145
      about: Control of the backlight
      params:
        - fields:
            - {name: BCTRL, bits: 5, reset: 0, about: Brightness control, codes: &switch {0: "off", 1: "on"}}
            - {name: DD, bits: 3, reset: 0, about: Dimming, codes: *switch}
            - {name: BL, bits: 2, reset: 0, about: Backlight, codes: *switch}
    - {name: RDID1, opcode: DAh, source: 6.2.28, page: 147, about: Reads the first ID byte, returns: [dummy, {name: ID1, reset: 0}]}
    - {name: RDID2, opcode: DBh, source: 6.2.29, page: 149, about: Reads the second ID byte, returns: [dummy, {name: ID2, reset: 9Ah}]}
    - {name: RDID3, opcode: DCh, source: 6.2.30, page: 151, about: Reads the third ID byte, returns: [dummy, {name: ID3, reset: 01h}]}

    # The extended commands. Some are said to need EXTC high, but the chip has no such pin.
    - name: IFMODE
      opcode: B0h
      source: 6.3.1
      page: 153
      about: Mode and polarities of the RGB input
      params:
        - fields:
            - {name: RCM, bits: 6..5, reset: 0, about: Mode of the input, codes: {0b00: unused, 0b10: DE, 0b11: SYNC}}
            - {name: VSPL, bits: 3, reset: 0, measures: vsync_polarity, unit: polarity, values: &low_high {0: negative, 1: positive}}
            - {name: HSPL, bits: 2, reset: 0, measures: hsync_polarity, unit: polarity, values: *low_high}
            - {name: DPL, bits: 1, reset: 0, about: Edge of DOTCLK that samples, codes: {0: rising, 1: falling}}
            - {name: EPL, bits: 0, reset: 1, measures: de_polarity, unit: polarity, values: {0: positive, 1: negative}}
      errata:
        - {printed: no meaning for the code 00 of RCM, used: 00 where the RGB input is unused, why: It is the reset value., status: settled}
    - name: PRCTR
      opcode: B5h
      source: 6.3.2
      page: 156
      about: Porches
      params:
        - {name: VFP, reset: 08h, about: Lines of the front porch, forbidden: [0, 1]}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: VBP, bits: 6..0, reset: 08h, about: Lines of the back porch, valid: 2..127}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: HBP, bits: 4..0, reset: 14h, about: "Must be sent, and has no effect"}]}
      relations: [VFP + VBP <= 254]
      errata:
        - {printed: "4, 7 and 8 bits for VFP, and 02h as the reset of VBP in the list of 6.1", used: "8 bits, and 08h", why: They are those of this section's table of bits., status: open}
        - {printed: "codes for HBP, with 0 and 1 inhibited", used: any code, why: A note says that the byte has no effect., status: open}
        - {printed: 109.5 lines for the code 126, used: 126 lines, why: Every other code is its own number., status: settled}
    - name: DISCTRL
      opcode: B6h
      source: 6.3.3
      page: 158
      about: Scan of the glass
      aliases: [DFUNCTR]
      params:
        - {name: SPARE, reset: 0, about: "Must be sent, and has no effect"}
        - fields:
            - {name: GS, bits: 6, reset: 0, about: Direction of the gate scan, role: scan_mirror_vertical, active: 1, codes: &order {0: first to last, 1: last to first}}
            - {name: SS, bits: 5, reset: 0, about: Direction of the source outputs, role: scan_mirror_horizontal, active: 1, codes: *order}
            - {name: SM, bits: 4, reset: 0, about: Order of the gates}
        - {optional: true, fields: [{name: NL, bits: 5..0, reset: 1Dh, about: Lines driven, valid: 1..29, unit: lines, scale: {step: 8, points: {01h: 16, 1Dh: 240}}}]}
      errata:
        - {printed: "two bytes with no SM or NL in its table of bits, and three with both in the list of 6.1", used: "SM, and a third byte that may be left off", why: The text of this section describes both fields., status: open}
    - name: TECTRL
      opcode: BAh
      source: 6.3.4
      page: 161
      about: Pulse of the tearing output
      params:
        - fields:
            - {name: te_pol, bits: 7, reset: 0, codes: {0: positive, 1: negative}}
            - {name: te_width, bits: 6..0, reset: 0, unit: lines, scale: {step: 1, points: {00h: 1, 7Fh: 128}}}
    - name: IFCTL
      opcode: F6h
      source: 6.3.5
      page: 163
      about: Source of pixels
      params:
        - fixed: {mask: F0h, value: C0h}
          fields:
            - {name: DM, bits: 3..2, reset: 0, about: Clock that times the scan, forbidden: [0b11], codes: {0b00: internal, 0b01: RGB, 0b10: VSYNC}}
            - {name: RM, bits: 1, reset: 0, about: Interface that writes the memory, codes: {0: system, 1: RGB}}
            - {name: RIM, bits: 0, reset: 0, about: Clocks for a pixel on the RGB input, values: {0: 1, 1: 3}}

    # The inter commands, which INREGEN1 and INREGEN2 open.
    - name: FRAMERATE
      opcode: E8h
      source: 6.4.1
      page: 164
      about: Polarity inversion of the drive
      needs: &inter {inregen1: sent, inregen2: sent}
      params:
        - fields:
            - {name: DINV, bits: 7..4, reset: 1, codes: {0: column, 1: one dot, 2: two dots, 3: four dots, 4: eight dots}}
            - {name: RTN1, bits: 3..0, about: Not described}
        - {name: RTN2, reset: 40h, about: Not described, optional: true}
      errata:
        - {printed: "one byte of 14h with only DINV here, and in the list of 6.1 the bits of A8h and two bytes of 11h and 40h with RTN1 and RTN2", used: "E8h, an unknown reset of RTN1, and a second byte that may be left off", why: Either length may be right., status: open}
    - name: SPI2DATA
      opcode: E9h
      source: 6.4.2
      page: 166
      about: Second data line of the serial buses
      needs: *inter
      params:
        - fields:
            - {name: DATA2_EN, bits: 3, reset: 0, codes: *switch}
            - {name: DATA2_MDT, bits: 2..0, reset: 0, about: "Colours, and pixels in a transfer", codes: {0b000: 65K whole, 0b001: 262K whole, 0b010: 262K two thirds, 0b100: 4M whole, 0b110: 4M two thirds}}
    - name: POWER1
      opcode: C1h
      source: 6.4.3
      page: 167
      about: Reference voltage
      needs: *inter
      params:
        - {fixed: {mask: 0Dh, value: 00h}, fields: [{name: VCIRE, bits: 1, reset: 0, about: The internal one is 2.5 V, codes: {0: internal, 1: VCI}}]}
    - name: POWER2
      opcode: C3h
      source: 6.4.4
      page: 168
      about: Positive grey references
      needs: *inter
      params:
        - {fields: [{name: vreg1_vbp_d, bits: 6..0, reset: 3Ch, about: VREG1B; VREG1A is 3.7 V and the steps of vrh above it, unit: V, scale: &reference {step: 20 mV, points: {00h: 0.3, 3Ch: 1.5, 7Fh: 2.84}}}]}
    - name: POWER3
      opcode: C4h
      source: 6.4.5
      page: 169
      about: Negative grey references
      needs: *inter
      params:
        - {fields: [{name: vreg1_vbn_d, bits: 6..0, reset: 3Ch, about: VREG2B; VREG2A is 3.7 V and the steps of vrh below it, unit: V, scale: *reference}]}
    - name: POWER4
      opcode: C9h
      source: 6.4.6
      page: 170
      about: Swing of the grey references
      needs: *inter
      params:
        - {fields: [{name: vrh, bits: 5..0, reset: 28h, about: "VREG1A, with POWER2 at reset", unit: V, scale: {step: 20 mV, points: {00h: 5.2, 28h: 6, 3Fh: 6.46}}}]}
    - name: POWER7
      opcode: A7h
      source: 6.4.7
      page: 171
      about: Core supply
      needs: *inter
      params:
        - {fixed: {mask: F0h, value: 40h}, fields: [{name: vdd_ad, bits: 3..0, reset: 8h, unit: V, values: {00h: 1.483, 01h: 1.545, 02h: 1.590, 03h: 1.638, 04h: 1.714, 05h: 1.279, 06h: 1.859, 07h: 1.925, 08h: 1.994, 09h: 2.109, 0Ah: 2.193, 0Bh: 2.286, 0Ch: 2.385, 0Dh: 1.713, 0Eh: 1.713, 0Fh: 1.713}}]}
      errata:
        - {printed: "1.994 V after a reset and codes up to 2.385 V, but a typical DVDD of 1.34 V and a rating of 2.0 V", used: as printed, why: Nothing shows which is right., status: open}
        - {printed: 1.279 V for the code 05h, used: as printed, why: It lies between 1.714 and 1.859 V and may mean 1.779 V., status: open}
    - name: PUMPCLK
      opcode: ECh
      source: "6.1"
      page: 95
      about: Clocks of the charge pumps; only the list has this command
      needs: *inter
      params:
        - fields:
            - {name: avdd_clk_ad, bits: 6..4, reset: 3}
            - {name: avee_clk_ad, bits: 2..0, reset: 3}
        - {fields: [{name: vcl_clk_ad, bits: 2..0, reset: 2}]}
        - fields:
            - {name: vgh_clk_ad, bits: 7..4, reset: 8h}
            - {name: vgl_clk_ad, bits: 3..0, reset: 8h}
    - {name: INREGEN1, opcode: FEh, source: 6.4.8, page: 172, about: First step to open the inter commands, sets: {inregen1: sent}}
    - {name: INREGEN2, opcode: EFh, source: 6.4.9, page: 173, about: "Second step to open the inter commands, which stay open until a reset", sets: {inregen2: sent}}
    - name: SET_GAMMA1
      opcode: F0h
      source: 6.4.10
      page: 174
      about: First half of the negative gamma curve
      aliases: [GAMMA1]
      needs: *inter
      params:
        - fields:
            - {name: j0_n, bits: 7..6, reset: 2}
            - {name: vr1_n, bits: 5..0, reset: 0}
        - fields:
            - {name: j1_n, bits: 7..6, reset: 0}
            - {name: vr2_n, bits: 5..0, reset: 03h}
        - {fields: [{name: vr4_n, bits: 4..0, reset: 08h}]}
        - {fields: [{name: vr6_n, bits: 4..0, reset: 06h}]}
        - fields:
            - {name: vr0_n, bits: 7..4, reset: 0}
            - {name: vr13_n, bits: 3..0, reset: 5h}
        - {fields: [{name: vr20_n, bits: 6..0, reset: 2Bh}]}
    - name: SET_GAMMA2
      opcode: F1h
      source: 6.4.11
      page: 176
      about: Second half of the negative gamma curve
      aliases: [GAMMA2]
      needs: *inter
      params:
        - {fields: [{name: vr43_n, bits: 6..0, reset: 41h}]}
        - fields:
            - {name: vr27_n, bits: 7..5, reset: 4}
            - {name: vr57_n, bits: 4..0, reset: 17h}
        - fields:
            - {name: vr36_n, bits: 7..5, reset: 4}
            - {name: vr59_n, bits: 4..0, reset: 18h}
        - {fields: [{name: vr61_n, bits: 5..0, reset: 13h}]}
        - {fields: [{name: vr62_n, bits: 5..0, reset: 17h}]}
        - fields:
            - {name: vr50_n, bits: 7..4, reset: Ch}
            - {name: vr63_n, bits: 3..0, reset: Dh}
    - name: SET_GAMMA3
      opcode: F2h
      source: 6.4.12
      page: 178
      about: First half of the positive gamma curve
      aliases: [GAMMA3]
      needs: *inter
      params:
        - fields:
            - {name: j0_p, bits: 7..6, reset: 1}
            - {name: vr1_p, bits: 5..0, reset: 0}
        - fields:
            - {name: j1_p, bits: 7..6, reset: 0}
            - {name: vr2_p, bits: 5..0, reset: 03h}
        - {fields: [{name: vr4_p, bits: 4..0, reset: 08h}]}
        - {fields: [{name: vr6_p, bits: 4..0, reset: 0Bh}]}
        - fields:
            - {name: vr0_p, bits: 7..4, reset: 0}
            - {name: vr13_p, bits: 3..0, reset: 8h}
        - {fields: [{name: vr20_p, bits: 6..0, reset: 2Eh}]}
    - name: SET_GAMMA4
      opcode: F3h
      source: 6.4.13
      page: 180
      about: Second half of the positive gamma curve
      aliases: [GAMMA4]
      needs: *inter
      params:
        - {fields: [{name: vr43_p, bits: 6..0, reset: 3Fh}]}
        - fields:
            - {name: vr27_p, bits: 7..5, reset: 4}
            - {name: vr57_p, bits: 4..0, reset: 18h}
        - fields:
            - {name: vr36_p, bits: 7..5, reset: 5}
            - {name: vr59_p, bits: 4..0, reset: 14h}
        - {fields: [{name: vr61_p, bits: 5..0, reset: 14h}]}
        - {fields: [{name: vr62_p, bits: 5..0, reset: 18h}]}
        - fields:
            - {name: vr50_p, bits: 7..4, reset: Ch}
            - {name: vr63_p, bits: 3..0, reset: Dh}

unknown:
  Reset timing: There is no table for the pulse on RESX or the wait after it. Only a figure of 4.1.11 shows a wait of over 10 us around a reset that breaks a transfer.
  Software reset: The tables of defaults name one, but no command makes it.
  Power sequence: None is printed.
  Start-up code: None is printed. Working drivers send many commands that the datasheet does not list.
  Supply current: None is printed.
