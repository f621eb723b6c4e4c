# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet.
format: 1
panel:
  vendor: Ilitek
  model: ILI9341
  revision: "1.11"
  about: 240 x 320 TFT controller with frame memory
  compatible: ["ilitek,ili9341"]
  errata:
    - {printed: "1.11 on the cover, and a history that runs to 1.13", used: "1.11", why: "The cover names the document, though its text has the later changes.", status: open}

revisions:
  - {version: "1.00", date: 2010-10-12, changes: First issue}
  - {version: "1.01", date: 2010-10-12, changes: Ratio of the charge pump}
  - {version: "1.02", date: 2010-12-17, changes: Extended commands described}
  - {version: "1.03", date: 2010-12-20, changes: Description of the pump}
  - {version: "1.04", date: 2010-12-24, changes: Extended commands and the programming flow}
  - {version: "1.05", date: 2011-01-05, changes: Extended commands}
  - {version: "1.06", date: 2011-01-20, changes: "Place of pad 75, and the DC table"}
  - {version: "1.07", date: 2011-02-24, changes: A register and the external parts}
  - {version: "1.08", date: 2011-03-04, changes: "Name of the analogue supply, external parts, the limit of DDVDH, and the resets of C1h and CFh"}
  - {version: "1.09", date: 2011-03-15, changes: "Clock timing, configuration, E8h and EDh"}
  - {version: "1.10", date: 2011-04-15, changes: Circuit of the flexible cable}
  - {version: "1.11", date: 2011-06-10, changes: "Names of two test pads, the chip size, and the gate order of SM"}
  - {version: "1.12", date: 2011-07-15, changes: VGH up to 18 V}
  - {version: "1.13", date: 2011-07-20, changes: "Three programmings of the NV memory, E9h, more bits of CFh, and the power-on chart"}

constants: {VSS: 0 V}

physical:
  - source: 2 Features
    page: 7
    rows:
      - {name: Columns, measures: columns, fixed: 240}
      - {name: Rows,    measures: rows,    fixed: 320}

connectors:
  pads:
    source: 4 Pin Descriptions
    page: 10
    about: The pads that a host or a supply connects to
    numbered: false
    pins:
      - {name: VCI,      io: power, supply: VCI,  about: Analogue supply}
      - {name: VDDI,     io: power, supply: VDDI, about: Interface supply}
      - {name: VDDI_LED, io: power, about: "Supply of the LED outputs, 1.65 to 3.3 V; at VDDI if unused"}
      - {name: Vcore,    io: capacitor}
      - {name: VSS,      io: ground}
      - {name: VSS3,     io: ground}
      - {name: VSSA,     io: ground}
      - {name: VSSC,     io: ground}
      - {name: IM3,      io: input, strap: {low: interface I, high: "interface II, with SDO or the upper data pins"}}
      - {name: IM2,      io: input, strap: {low: 8080 bus, high: serial bus}}
      - {name: IM1,      io: input, strap: {low: "3-line serial, or 8 or 16 bits", high: "4-line serial, or 9 or 18 bits"}}
      - {name: IM0,      io: input, about: "With IM3, the width of the 8080 bus", strap: {low: 4-line serial, high: 3-line serial}}
      - {name: EXTC,     io: input, strap: {low: extended commands are ignored, high: extended commands act}}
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
      - {name: LEDPWM,   io: output, may_float: true, about: Dims an LED driver}
      - {name: LEDON,    io: output, may_float: true, about: Enables an LED driver}

absolute:
  - source: 18.1 Absolute Maximum Ratings
    page: 235
    may_damage: true
    rows:
      - {symbol: VCI,   name: Analogue supply,  min: -0.3, max: 4.6,        unit: V}
      - {symbol: VDDI,  name: Interface supply, min: -0.3, max: 4.6,        unit: V}
      - {symbol: VCORE, name: Core supply,      min: -0.3, max: 2.0,        unit: V}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span, min: -0.3, max: 28.0, unit: V}
      - {symbol: VIN,   name: Logic input,      min: -0.3, max: VDDI + 0.3, unit: V}
      - {symbol: VO,    name: Logic output,     min: -0.3, max: VDDI + 0.3, unit: V}
      - {symbol: Topr,  measures: operating_temperature, min: -40, max: 85,  unit: °C}
      - {symbol: Tstg,  measures: storage_temperature,   min: -55, max: 110, unit: °C}

electrical:
  - source: 18.2.1 General DC Characteristics
    page: 236
    rows:
      - {symbol: VCI,   name: Analogue supply,  min: 2.5,  typ: 2.8, max: 3.3,  unit: V}
      - {symbol: VDDI,  name: Interface supply, min: 1.65, typ: 2.8, max: 3.3,  unit: V}
      - {symbol: VCORE, name: Core supply,                 typ: 1.5,            unit: V}
      - {symbol: VGH,   name: Gate high level,  min: 10.0,           max: 18.0, unit: V}
      - {symbol: VGL,   name: Gate low level,   min: -10.0,          max: -5.0, unit: V}
      - {key: gate_span, name: Gate supply span, min: 15,            max: 28,   unit: V}
      - {symbol: IST,   name: Standby current,                       max: 100,  unit: uA, when: "VCI = 2.8 V, Ta = 25 °C"}
      - {symbol: VIH,  name: Input high level,  min: 0.7 * VDDI, max: VDDI, unit: V, when: &range Ta = -30 to 70 °C, rating: VIN}
      - {symbol: VIL,  name: Input low level,   min: VSS, max: 0.3 * VDDI, unit: V, when: *range, rating: VIN}
      - {symbol: VOH,  name: Output high level, min: 0.8 * VDDI, max: VDDI, unit: V, when: "load of -1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: VOL,  name: Output low level,  min: VSS, max: 0.2 * VDDI, unit: V, when: "load of 1.0 mA, Ta = -30 to 70 °C", rating: VO}
      - {symbol: IIH,  name: Input high current,               max: 1,   unit: uA, when: *range}
      - {symbol: IIL,  name: Input low current,     min: -1,             unit: uA, when: *range}
      - {symbol: ILEA, name: Input leakage current, min: -0.1, max: 0.1, unit: uA, when: *range}
      - {symbol: VCOMH,  name: VCOM high level, min: 2.5,  max: 5.0, unit: V, when: 12 nF}
      - {symbol: VCOML,  name: VCOM low level,  min: -2.5, max: 0.0, unit: V, when: 12 nF}
      - {symbol: VCOMA,  name: VCOM amplitude,  min: 4.0,  max: 5.5, unit: V}
      - {symbol: Vsout,  name: Source output,   min: 0.1,  max: DDVDH - 0.1, unit: V}
      - {symbol: GVDD,   name: Gamma reference, min: 3.0,  max: 5.0, unit: V}
      - {symbol: Vdev,   key: Vdev_ends,   name: Source deviation, max: 20, unit: mV, when: output up to 0.8 V or from 4.2 V}
      - {symbol: Vdev,   key: Vdev_middle, name: Source deviation, max: 15, unit: mV, when: output between 0.8 and 4.2 V}
      - {symbol: VOFSET, name: Source offset,              max: 35,  unit: mV}
      - {symbol: DDVDH,  name: First booster,   min: 4.95, max: 5.8, unit: V, when: "the minimum with 2.6 V in, the maximum with 3.3 V"}
      - {name: Drop of the first booster,                  max: 5,   unit: "%", when: load of 1 mA}
      - {symbol: Vliner, name: Linear range,    min: 0.2,  max: DDVDH - 0.2, unit: V}
    facts:
      Interface supply: No higher than VCI
    errata:
      - {printed: "other ranges in 2 Features: DDVDH from 4.5 V, VCOMH from 3.0 V to DDVDH - 0.2 V, and an amplitude up to 6.0 V", used: this table, why: It is the one that states conditions., status: open}
  - source: 4 Liquid crystal power supply specifications
    page: 14
    rows:
      - {symbol: VCL, name: Supply of VCOML, min: -2.5, max: -1.5, unit: V}

ac:
  - source: 18.3.5 RGB Interface Timing Characteristics
    page: 244
    when: Ta = -30 to 70 °C, VDDI = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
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
  - source: 10.2 Tearing Effect Line Timings
    page: 211
    when: 60 frames a second
    rows:
      - {symbol: tvdh, name: TE high between frames, min: 1000, unit: us}
      - {symbol: thdh, name: TE high between lines,  max: 500,  unit: us}

power_sequence:
  - source: 15.4 Reset Timing
    page: 230
    rows:
      - {symbol: tRT, key: tRT_asleep, name: Time that a reset takes, max: 5,   unit: ms, when: sleep = asleep}
      - {symbol: tRT, key: tRT_awake,  name: Time that a reset takes, max: 120, unit: ms, when: sleep = awake}
    facts:
      Short pulses on RESX: Ignored under 5 us; a full reset from 10 us
  - source: 12 Power ON/OFF Sequence
    page: 214
    rows:
      - {name: Supply rise time, min: 100, unit: us, firmness: recommended, source: "13.2", page: 219}
    facts:
      Order of VCI and VDDI: "Any, both on and off"
      RESX at power on: "Low until 10 us after both supplies, or else pulsed later"

timings:
  de:
    source: 7.2.1 RGB Interface Selection
    page: 46
    about: 16 or 18 bits a clock
    sync: de
    edge: rising
    typical: &example {clock: 6.35 MHz, horizontal: 240/10/10/20, vertical: 320/4/2/2}
    rows: &porches
      - {symbol: Hsync, measures: h_sync,        min: 2, typ: 10, max: 16, unit: clk}
      - {symbol: HBP,   measures: h_back_porch,  min: 2, typ: 20, max: 24, unit: clk}
      - {symbol: HAdr,  measures: h_active,              typ: 240,         unit: clk}
      - {symbol: HFP,   measures: h_front_porch, min: 2, typ: 10, max: 16, unit: clk}
      - {symbol: Vsync, measures: v_sync,        min: 1, typ: 2,  max: 4,  unit: lines}
      - {symbol: VBP,   measures: v_back_porch,  min: 1, typ: 2,           unit: lines}
      - {symbol: VAdr,  measures: v_active,              typ: 320,         unit: lines}
      - {symbol: VFP,   measures: v_front_porch, min: 3, typ: 4,           unit: lines}
  hv: {source: 7.2.1 RGB Interface Selection, page: 46, about: "16 or 18 bits a clock, with the porches of PRCTR", sync: hv, edge: rising, typical: *example, rows: *porches}

buses:
  spi4:
    source: 18.3.4
    page: 243
    kind: spi_dc
    edge: rising
    straps: {IM2: high, IM1: high, IM0: low}
    when: &supplies Ta = 25 °C, VDDI = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
    rows:
      - {symbol: tcss, measures: cs_setup,   access: write, min: 40,  unit: ns}
      - {symbol: tcsh, measures: cs_hold,    access: read,  min: 40,  unit: ns}
      - {symbol: twc,  measures: scl_period, access: write, min: 100, unit: ns}
      - {symbol: twrh, measures: scl_high,   access: write, min: 40,  unit: ns}
      - {symbol: twrl, measures: scl_low,    access: write, min: 40,  unit: ns}
      - {symbol: trc,  measures: scl_period, access: read,  min: 150, unit: ns}
      - {symbol: trdh, measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: trdl, measures: scl_low,    access: read,  min: 60,  unit: ns}
      - {symbol: tas,  measures: dc_setup,                  min: 10,  unit: ns, inferred: &no_unit No unit is printed; every other row is in ns.}
      - {symbol: tah,  measures: dc_hold,                   min: 10,  unit: ns, inferred: *no_unit}
      - {symbol: tds,  measures: sda_setup,  access: write, min: 30,  unit: ns}
      - {symbol: tdh,  measures: sda_hold,   access: write, min: 30,  unit: ns}
      - {symbol: tacc, name: Access time,         access: read, min: 10,          unit: ns, when: 8 to 30 pF}
      - {symbol: tod,  name: Output disable time, access: read, min: 10, max: 50, unit: ns, when: 8 to 30 pF}
      - &edges {symbol: tr/tf, key: edge_time, name: Input rise and fall time, max: 15, unit: ns}
  spi3:
    source: 18.3.3
    page: 242
    kind: spi_9bit
    edge: rising
    straps: {IM2: high, IM1: low, IM0: high}
    when: *supplies
    rows:
      - {symbol: tscycw, measures: scl_period, access: write, min: 100, unit: ns}
      - {symbol: tshw,   measures: scl_high,   access: write, min: 40,  unit: ns}
      - {symbol: tslw,   measures: scl_low,    access: write, min: 40,  unit: ns}
      - {symbol: tscycr, measures: scl_period, access: read,  min: 150, unit: ns}
      - {symbol: tshr,   measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: tslr,   measures: scl_low,    access: read,  min: 60,  unit: ns}
      - {symbol: tsds,   measures: sda_setup,  access: write, min: 30,  unit: ns}
      - {symbol: tsdh,   measures: sda_hold,   access: write, min: 30,  unit: ns}
      - {symbol: tchw,   measures: cs_gap,                    min: 40,  unit: ns}
      - {symbol: tcss,   measures: cs_setup,                  min: 60,  unit: ns}
      - {symbol: tcsh,   measures: cs_hold,                   min: 65,  unit: ns}
      - {symbol: tscc,   name: Last falling clock edge to CSX high, min: 20,          unit: ns}
      - {symbol: tacc,   name: Access time,           access: read, min: 10,          unit: ns}
      - {symbol: toh,    name: Output disable time,   access: read, min: 10, max: 50, unit: ns}
      - *edges
  i8080:
    source: 18.3.1 and 18.3.2
    page: 238
    kind: i8080
    widths: [8, 9, 16, 18]
    edge: rising
    straps: {IM2: low}
    when: Ta = -30 to 70 °C, VDDI = 1.65 to 3.3 V, VCI = 2.5 to 3.3 V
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
      - {symbol: trdl,   measures: scl_low,    access: read,  min: 45,  unit: ns}
      - {symbol: tdst,   measures: sda_setup,  access: write, min: 10,  unit: ns}
      - {symbol: tdht,   measures: sda_hold,   access: write, min: 10,  unit: ns}
      - {symbol: tcsf,   name: Chip select wait time,                          min: 10,  unit: ns, errata: [{printed: 5 ns in a figure, used: the 10 ns of the table, why: It meets both., status: open}]}
      - {symbol: trcsfm, name: Chip select setup for the memory, access: read, min: 355, unit: ns}
      - {symbol: trcfm,  name: Read cycle of the memory,         access: read, min: 450, unit: ns}
      - {symbol: trdhfm, name: RDX high for the memory,          access: read, min: 90, unit: ns}
      - {symbol: trdlfm, name: RDX low for the memory,           access: read, min: 355, unit: ns}
      - {symbol: trat,   name: Access time of a register,        access: read, max: 40,  unit: ns, when: 8 to 30 pF}
      - {symbol: tratfm, name: Access time of the memory,        access: read, max: 340, unit: ns, when: 8 to 30 pF}
      - {symbol: trod,   name: Output disable time,              access: read, min: 20, max: 80, unit: ns, when: 8 to 30 pF}
      - *edges

memory: {source: "9.1", page: 203, columns: 240, rows: 320, layout: rgb}

waits:
  - {symbol: tRW, after: RESX.fall, before: RESX.rise, min: 10 us, source: "15.4", page: 230}
  - {after: RESX.rise, before: any,      min: 5 ms,   source: "15.4", page: 230}
  - {after: RESX.rise, before: SLPOUT,   min: 120 ms, source: "15.4", page: 230}
  - {after: SWRESET,   before: any,      min: 5 ms,   source: 8.2.2,  page: 90}
  - {after: SWRESET,   before: SLPOUT,   min: 120 ms, source: 8.2.2,  page: 90,  while: {sleep: awake}}
  - {after: SLPIN,     before: any,      min: 5 ms,   source: 8.2.11, page: 100}
  - {after: SLPOUT,    before: SLPIN,    min: 120 ms, source: 8.2.11, page: 100, while: {sleep: asleep}}
  - {after: SLPOUT,    before: any,      min: 5 ms,   source: 8.2.12, page: 101}
  - {after: SLPIN,     before: SLPOUT,   min: 120 ms, source: 8.2.12, page: 101, while: {sleep: awake}}
  - {after: RESX.fall, before: VCI.off,  min: 120 ms, source: "12",   page: 214, while: {sleep: awake}, inferred: &falling The text counts from the release of RESX; the figure counts from the fall.}
  - {after: RESX.fall, before: VDDI.off, min: 120 ms, source: "12",   page: 214, while: {sleep: awake}, inferred: *falling}
  - {after: SLPOUT,    before: DISPON,   min: 60 ms,  source: "13.2", page: 219, while: {sleep: asleep}, firmness: recommended, inferred: &chart Only a flow chart asks for this wait; the command's own restrictions do not.}
  - {after: SLPIN,     before: VCI.off,  min: 120 ms, source: "13.2", page: 219, while: {sleep: awake},  firmness: recommended, inferred: *chart}
  - {after: SLPIN,     before: VDDI.off, min: 120 ms, source: "13.2", page: 219, while: {sleep: awake},  firmness: recommended, inferred: *chart}

sequences:
  start:
    purpose: power_on
    source: 13.2 Power Flow Chart
    page: 219
    inferred: The reset pulse is that of 15.4. The settings of the glass, which come before SLPOUT, are not printed.
    steps: [{wait: 1 ms}, {RESX: low}, {wait: 10 us}, {RESX: high}, {wait: 120 ms}, SLPOUT, {wait: 60 ms}, {wait: 80 ms}, DISPON]
  stop:
    purpose: power_off
    source: 13.2 Power Flow Chart
    page: 220
    steps: [DISPOFF, {wait: 50 ms}, SLPIN, {wait: 120 ms}]

commands:
  source: 8 Command
  page: 83
  inferred: Commands with no printed mnemonic have the names that sibling controllers or drivers give them.
  errata:
    - {printed: "spare bits as X in the list of 8.1, and as 0 in each command's section", used: free bits, why: Only bits that are constant wherever they are printed are held to it., status: open}
  states:
    sleep:   {values: [asleep, awake], reset: asleep}
    display: {values: ["off", "on"], reset: "off"}
  rows:
    - {name: NOP, opcode: 00h, source: 8.2.1, page: 89, about: Does nothing, role: nop}
    - {name: SWRESET, opcode: 01h, source: 8.2.2, page: 90, about: Resets the registers and keeps the memory; not to be sent while waking, role: software_reset}
    - {name: RDDIDIF, opcode: 04h, source: 8.2.3, page: 91, about: Reads the three ID bytes, aliases: [RDDID], returns: [dummy, {name: ID1}, {name: ID2}, {name: ID3}]}
    - name: RDDST
      opcode: 09h
      source: 8.2.4
      page: 92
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
            - {name: GAMMA, bits: 8..6, reset: 0}
            - {name: M, bits: 5, reset: 0, about: Mode of the tearing output}
      inferred: The bits are printed as D31 to D0; the names are from their descriptions.
    - name: RDDPM
      opcode: 0Ah
      source: 8.2.5
      page: 94
      about: Reads the power mode
      aliases: [RDMODE]
      returns:
        - dummy
        - fields:
            - {name: BOOSTER, bits: 7, reset: 0}
            - {name: IDLE, bits: 6, reset: 0}
            - {name: PARTIAL, bits: 5, reset: 0}
            - {name: AWAKE, bits: 4, reset: 0}
            - {name: NORMAL, bits: 3, reset: 1}
            - {name: DISPLAY, bits: 2, reset: 0}
    - name: RDDMADCTL
      opcode: 0Bh
      source: 8.2.6
      page: 95
      about: Reads MADCTL
      aliases: [RDMADCTL]
      returns:
        - dummy
        - fields:
            - {name: MY, bits: 7, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MX, bits: 6, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MV, bits: 5, reset: {power: 0, hardware: 0, software: kept}}
            - {name: ML, bits: 4, reset: {power: 0, hardware: 0, software: kept}}
            - {name: BGR, bits: 3, reset: {power: 0, hardware: 0, software: kept}}
            - {name: MH, bits: 2, reset: {power: 0, hardware: 0, software: kept}}
    - name: RDDCOLMOD
      opcode: 0Ch
      source: 8.2.7
      page: 96
      about: Reads the pixel formats
      aliases: [RDPIXFMT]
      returns:
        - dummy
        - fields:
            - {name: RIM, bits: 7, reset: {power: 0, hardware: 0, software: kept}}
            - {name: DPI, bits: 6..4, reset: {power: 0, hardware: 0, software: kept}}
            - {name: DBI, bits: 2..0, reset: {power: 6, hardware: 6, software: kept}}
    - {name: RDDIM, opcode: 0Dh, source: 8.2.8, page: 97, about: Reads the gamma curve, aliases: [RDIMGFMT], returns: [dummy, {fields: [{name: GAMMA, bits: 2..0, reset: 0}]}]}
    - name: RDDSM
      opcode: 0Eh
      source: 8.2.9
      page: 98
      about: Reads which signals are active
      returns:
        - dummy
        - fields:
            - {name: TEARING, bits: 7, reset: 0}
            - {name: M, bits: 6, reset: 0, about: Mode of the tearing output}
            - {name: HSYNC, bits: 5, reset: 0}
            - {name: VSYNC, bits: 4, reset: 0}
            - {name: DOTCLK, bits: 3, reset: 0}
            - {name: DE, bits: 2, reset: 0}
    - name: RDDSDR
      opcode: 0Fh
      source: 8.2.10
      page: 99
      about: Reads the result of the self-test; a bit toggles when its test passes
      aliases: [RDSELFDIAG]
      returns: [dummy, {fields: [{name: D7, bits: 7, reset: 0, about: Register loading}, {name: D6, bits: 6, reset: 0, about: Function}]}]
    - {name: SLPIN, opcode: 10h, source: 8.2.11, page: 100, about: Enters sleep, aliases: [SPLIN], role: sleep, sets: {sleep: asleep}}
    - {name: SLPOUT, opcode: 11h, source: 8.2.12, page: 101, about: Leaves sleep, role: wake, sets: {sleep: awake}}
    - {name: PTLON, opcode: 12h, source: 8.2.13, page: 103, about: Shows only the rows of PTLAR, role: partial_mode}
    - {name: NORON, opcode: 13h, source: 8.2.14, page: 104, about: Shows all rows, role: normal_mode}
    - {name: INVOFF, opcode: 20h, source: 8.2.15, page: 105, about: Stops inverting the colours, aliases: [DINVOFF], role: invert_off}
    - {name: INVON, opcode: 21h, source: 8.2.16, page: 106, about: Inverts the colours, aliases: [DINVON], role: invert_on}
    - name: GAMSET
      opcode: 26h
      source: 8.2.17
      page: 107
      about: "Chooses a preset gamma curve, of which only one is described"
      aliases: [GAMMASET]
      params:
        - {name: GC, reset: 01h, valid: [1, 2, 4, 8], values: {01h: 2.2}}
    - {name: DISPOFF, opcode: 28h, source: 8.2.18, page: 108, about: Blanks the picture, role: display_off, sets: {display: "off"}}
    - {name: DISPON, opcode: 29h, source: 8.2.19, page: 109, about: Shows the frame memory, role: display_on, sets: {display: "on"}}
    - name: CASET
      opcode: 2Ah
      source: 8.2.20
      page: 110
      about: Columns of the window; data beyond the memory is ignored
      params:
        - {name: SC, bytes: 2, reset: 0, about: First column, role: column_start}
        - {name: EC, bytes: 2, reset: {power: 00EFh, hardware: 00EFh, software: unknown}, about: "Last column; a software reset gives EFh, or 13Fh if MV is set", role: column_end}
      relations: [SC <= EC]
    - name: PASET
      opcode: 2Bh
      source: 8.2.21
      page: 112
      about: Rows of the window; data beyond the memory is ignored
      aliases: [RASET]
      params:
        - {name: SP, bytes: 2, reset: 0, about: First row, role: row_start}
        - {name: EP, bytes: 2, reset: {power: 013Fh, hardware: 013Fh, software: unknown}, about: "Last row; a software reset gives 13Fh, or EFh if MV is set", role: row_end}
      relations: [SP <= EP]
    - {name: RAMWR, opcode: 2Ch, source: 8.2.22, page: 114, about: Writes pixels from the start of the window, role: write_memory, params: stream}
    - {name: RGBSET, opcode: 2Dh, source: 8.2.23, page: 115, about: Table that widens 16-bit pixels to 18 bits, params: [{name: R, count: 32}, {name: G, count: 64}, {name: B, count: 32}]}
    - {name: RAMRD, opcode: 2Eh, source: 8.2.24, page: 116, about: Reads pixels from the start of the window, returns: stream}
    - name: PTLAR
      opcode: 30h
      source: 8.2.25
      page: 118
      about: "Rows of the partial mode, which may wrap"
      aliases: [PLTAR]
      params:
        - {name: SR, bytes: 2, reset: 0, about: First row, valid: 0..319}
        - {name: ER, bytes: 2, reset: 013Fh, about: Last row, valid: 0..319}
      errata:
        - {printed: that neither row may be 0, used: 0 is allowed, why: It is the reset value of SR., status: settled}
    - name: VSCRDEF
      opcode: 33h
      source: 8.2.26
      page: 120
      about: Divides the rows for scrolling; 9.2.4 forbids a sum under 320
      params:
        - {name: TFA, bytes: 2, reset: 0, about: Fixed rows at the top}
        - {name: VSA, bytes: 2, reset: 0140h, about: Rows that scroll}
        - {name: BFA, bytes: 2, reset: 0, about: Fixed rows at the bottom}
      relations: [TFA + VSA + BFA >= 320]
    - {name: TEOFF, opcode: 34h, source: 8.2.27, page: 124, about: Turns the tearing output off}
    - name: TEON
      opcode: 35h
      source: 8.2.28
      page: 125
      about: Turns the tearing output on
      params:
        - {fields: [{name: M, bits: 0, reset: 0, about: Blanking that the output shows, codes: {0: vertical, 1: vertical and horizontal}}]}
    - name: MADCTL
      opcode: 36h
      source: 8.2.29
      page: 127
      about: "Order of the memory, the scan and the colours"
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
      source: 8.2.30
      page: 129
      about: Scrolls; ignored in partial mode
      aliases: [VSCSAD]
      params:
        - {name: VSP, bytes: 2, reset: 0, about: Row shown first in the scrolling area, role: scroll_start}
    - {name: IDMOFF, opcode: 38h, source: 8.2.31, page: 131, about: Shows all colours, role: idle_off}
    - {name: IDMON, opcode: 39h, source: 8.2.32, page: 132, about: Shows eight colours, role: idle_on}
    - name: COLMOD
      opcode: 3Ah
      source: 8.2.33
      page: 134
      about: Pixel formats
      aliases: [PIXSET, PIXFMT]
      params:
        - fields:
            - {name: DPI, bits: 6..4, reset: {power: 6, hardware: 6, software: kept}, about: Format of the RGB input, codes: {0b000: unused, 0b101: 16 bits, 0b110: 18 bits}}
            - {name: DBI, bits: 2..0, reset: {power: 6, hardware: 6, software: kept}, about: Bits of a pixel on the command bus, role: bits_per_pixel, values: {0b101: 16, 0b110: 18}}
      errata:
        - {printed: 000 as a reserved code of DPI, used: 000 where the RGB input is unused, why: The text says that the bits of an unused interface are ignored., status: settled}
        - {printed: "06h for RDDCOLMOD after any reset in 15.1, and 66h or no change here", used: this section, why: 8.2.7 agrees that a software reset keeps the format., status: open}
    - {name: WRMEMC, opcode: 3Ch, source: 8.2.34, page: 135, about: Writes pixels after the last one written, aliases: [RAMWRC], role: write_memory_continue, needs: {sleep: awake}, params: stream}
    - {name: RDMEMC, opcode: 3Eh, source: 8.2.35, page: 137, about: Reads pixels after the last one read, aliases: [RAMRDC], returns: stream}
    - name: STE
      opcode: 44h
      source: 8.2.36
      page: 139
      about: Line at which the tearing output fires
      aliases: [TESCAN]
      params:
        - {bytes: 2, fields: [{name: STS, bits: 8..0, reset: 0}]}
    - {name: GSCAN, opcode: 45h, source: 8.2.37, page: 140, about: Reads the line being scanned; undefined in sleep, returns: [dummy, {bytes: 2, fields: [{name: GTS, bits: 9..0, reset: 0}]}]}
    - {name: WRDISBV, opcode: 51h, source: 8.2.38, page: 141, about: Brightness, params: [{name: DBV, reset: 0}]}
    - {name: RDDISBV, opcode: 52h, source: 8.2.39, page: 142, about: Reads the brightness, returns: [dummy, {name: DBV, reset: 0}]}
    - name: WRCTRLD
      opcode: 53h
      source: 8.2.40
      page: 143
      about: Control of the backlight
      params:
        - fields:
            - {name: BCTRL, bits: 5, reset: 0, about: Brightness control, codes: &switch {0: "off", 1: "on"}}
            - {name: DD, bits: 3, reset: 0, about: Dimming, codes: *switch}
            - {name: BL, bits: 2, reset: 0, about: Backlight, codes: *switch}
    - {name: RDCTRLD, opcode: 54h, source: 8.2.41, page: 145, about: Reads WRCTRLD, returns: [dummy, {fields: [{name: BCTRL, bits: 5, reset: 0}, {name: DD, bits: 3, reset: 0}, {name: BL, bits: 2, reset: 0}]}]}
    - name: WRCABC
      opcode: 55h
      source: 8.2.42
      page: 147
      about: Adaptive brightness
      params:
        - {fields: [{name: C, bits: 1..0, reset: 0, about: Content that the brightness adapts to, codes: {0b00: "off", 0b01: user interface, 0b10: still picture, 0b11: moving image}}]}
    - {name: RDCABC, opcode: 56h, source: 8.2.43, page: 148, about: Reads WRCABC, returns: [dummy, {fields: [{name: C, bits: 1..0, reset: 0}]}]}
    - {name: WRCABCMB, opcode: 5Eh, source: 8.2.44, page: 149, about: Lowest adaptive brightness, params: [{name: CMB, reset: {power: 0, hardware: 0, software: kept}}]}
    - name: RDCABCMB
      opcode: 5Fh
      source: 8.2.45
      page: 150
      about: Reads the lowest adaptive brightness
      returns: [dummy, {name: CMB, reset: {power: 0, hardware: 0, software: kept}}]
      errata:
        - {printed: the bits of 57h in the list of 8.1, used: 5Fh, why: Its own section and the hexadecimal column agree., status: settled}
    - {name: RDID1, opcode: DAh, source: 8.2.46, page: 151, about: "Reads the ID of the maker, which is 00h until programmed", returns: [dummy, {name: ID1}]}
    - {name: RDID2, opcode: DBh, source: 8.2.47, page: 152, about: "Reads the ID of the version, which is 80h until programmed", returns: [dummy, {name: ID2}]}
    - {name: RDID3, opcode: DCh, source: 8.2.48, page: 153, about: "Reads the ID of the module, which is 00h until programmed", returns: [dummy, {name: ID3}]}

    # The extended commands. They act only while the EXTC pin is high.
    - name: IFMODE
      opcode: B0h
      source: 8.3.1
      page: 154
      about: Mode and polarities of the RGB input
      params:
        - fields:
            - {name: ByPass_MODE, bits: 7, reset: 0, about: Path of the pixels, codes: {0: shift register, 1: memory}}
            - {name: RCM, bits: 6..5, reset: 2, about: Mode of the input, codes: {0b10: DE, 0b11: SYNC}}
            - {name: VSPL, bits: 3, reset: 0, measures: vsync_polarity, unit: polarity, values: &low_high {0: negative, 1: positive}}
            - {name: HSPL, bits: 2, reset: 0, measures: hsync_polarity, unit: polarity, values: *low_high}
            - {name: DPL, bits: 1, reset: 0, about: Edge of DOTCLK that samples, codes: {0: rising, 1: falling}}
            - {name: EPL, bits: 0, reset: 1, measures: de_polarity, unit: polarity, values: {0: positive, 1: negative}}
      errata:
        - {printed: "40h as the reset byte, but 1 as the reset of EPL", used: 1 for EPL, why: The table of defaults gives it for each kind of reset., status: open}
    - name: FRMCTR1
      opcode: B1h
      source: 8.3.2
      page: 155
      about: Frame rate of the normal mode
      params:
        - {fields: [{name: DIVA, bits: 1..0, reset: 0, about: Divider of the oscillator, values: &dividers {0: 1, 1: 2, 2: 4, 3: 8}}]}
        - {fields: [{name: RTNA, bits: 4..0, reset: 1Bh, about: "Clocks in a line, and the frame rate that they make undivided", valid: 16..31, unit: Hz, values: &rates {10h: 119, 11h: 112, 12h: 106, 13h: 100, 14h: 95, 15h: 90, 16h: 86, 17h: 83, 18h: 79, 19h: 76, 1Ah: 73, 1Bh: 70, 1Ch: 68, 1Dh: 65, 1Eh: 63, 1Fh: 61}}]}
      errata:
        - &twice {printed: the code 11101 for both 65 and 63 Hz, used: 11110 for 63 Hz, why: That code is missing from the table., status: settled}
    - name: FRMCTR2
      opcode: B2h
      source: 8.3.3
      page: 157
      about: Frame rate of the idle mode
      params:
        - {fields: [{name: DIVB, bits: 1..0, reset: 0, about: Divider of the oscillator, values: *dividers}]}
        - {fields: [{name: RTNB, bits: 4..0, reset: 1Bh, about: "Clocks in a line, and the frame rate that they make undivided", valid: 16..31, unit: Hz, values: *rates}]}
      errata:
        - *twice
    - name: FRMCTR3
      opcode: B3h
      source: 8.3.4
      page: 159
      about: Frame rate of the partial mode
      params:
        - {fields: [{name: DIVC, bits: 1..0, reset: 0, about: Divider of the oscillator, values: *dividers}]}
        - {fields: [{name: RTNC, bits: 4..0, reset: 1Bh, about: "Clocks in a line, and the frame rate that they make undivided", valid: 16..31, unit: Hz, values: *rates}]}
      errata:
        - *twice
    - name: INVTR
      opcode: B4h
      source: 8.3.5
      page: 161
      about: Polarity inversion of the drive
      aliases: [INVCTR]
      params:
        - fields:
            - {name: NLA, bits: 2, reset: 0, about: In normal mode, codes: &inversion {0: line, 1: frame}}
            - {name: NLB, bits: 1, reset: 1, about: In idle mode, codes: *inversion}
            - {name: NLC, bits: 0, reset: 0, about: In partial mode, codes: *inversion}
    - name: PRCTR
      opcode: B5h
      source: 8.3.6
      page: 162
      about: Porches
      params:
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: VFP, bits: 6..0, reset: 02h, about: Lines of the front porch, valid: 2..127}]}
        - {fixed: {mask: 80h, value: 00h}, fields: [{name: VBP, bits: 6..0, reset: 02h, about: Lines of the back porch, valid: 2..127}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: HFP, bits: 4..0, reset: 0Ah, about: Clocks of the front porch, valid: 2..31}]}
        - {fixed: {mask: E0h, value: 00h}, fields: [{name: HBP, bits: 4..0, reset: 14h, about: Clocks of the back porch, valid: 2..31}]}
      gives:
        - {measures: v_front_porch, equals: VFP, when: &sync {IFMODE.RCM: SYNC}}
        - {measures: v_back_porch,  equals: VBP, when: *sync}
        - {measures: h_front_porch, equals: HFP, when: *sync}
        - {measures: h_back_porch,  equals: HBP, when: *sync}
      errata:
        - {printed: "a reset of 2 lines for VFP, but at least 3 in 7.2.1", used: both as printed, why: The SYNC mode then needs this command; the internal scan does not., status: open}
    - name: DISCTRL
      opcode: B6h
      source: 8.3.7
      page: 164
      about: Scan of the glass
      aliases: [DFUNCTR]
      params:
        - fields:
            - {name: PTG, bits: 3..2, reset: 2, about: Gate scan outside the partial area, forbidden: [0b01, 0b11], codes: {0b00: normal, 0b10: interval}}
            - {name: PT, bits: 1..0, reset: 2, about: "Source level outside the partial area, in positive polarity", codes: {0b00: V63, 0b01: V0, 0b10: ground, 0b11: floating}}
        - fields:
            - {name: REV, bits: 7, reset: 1, about: Kind of liquid crystal, codes: {0: normally black, 1: normally white}}
            - {name: GS, bits: 6, reset: 0, about: Direction of the gate scan, role: scan_mirror_vertical, active: 1, codes: &order {0: first to last, 1: last to first}}
            - {name: SS, bits: 5, reset: 0, about: Direction of the source outputs, role: scan_mirror_horizontal, active: 1, codes: *order}
            - {name: SM, bits: 4, reset: 0, about: Order of the gates, codes: {0: in turn, 1: odd and even apart}}
            - {name: ISC, bits: 3..0, reset: 2h, about: Frames from one interval scan to the next, unit: frames, scale: {step: 2, points: {00h: 1, 0Fh: 31}}}
        - {optional: true, fields: [{name: NL, bits: 5..0, reset: 27h, about: Lines driven, valid: 1..39, unit: lines, scale: {step: 8, points: {01h: 16, 27h: 320}}}]}
        - {optional: true, fields: [{name: PCDIV, bits: 5..0, about: Divider from DOTCLK to the internal clock, scale: {step: 2, points: {00h: 2}}}]}
      inferred: &short Later bytes may be left off, as drivers commonly do. By 7.1.11 they keep their values.
      errata:
        - {printed: intervals of 0 to 29 frames in the text, used: 1 to 31, why: The table lists each code., status: settled}
    - name: ETMOD
      opcode: B7h
      source: 8.3.8
      page: 168
      about: Gate outputs and low-voltage detection
      params:
        - fixed: {mask: 08h, value: 00h}
          fields:
            - {name: GON, bits: 2, reset: 1, about: "With 0, all gates are high"}
            - {name: DTE, bits: 1, reset: 1, about: "With 0 and GON set, all gates are low"}
            - {name: GAS, bits: 0, reset: 0, about: Low-voltage detection, codes: {0: "on", 1: "off"}}
      errata:
        - {printed: 07h as the reset in the list of 8.1, used: 06h, why: This section gives it twice., status: open}
    - name: BLCTRL1
      opcode: B8h
      source: 8.3.9
      page: 169
      about: Histogram threshold for a user interface
      params:
        - {fields: [{name: TH_UI, bits: 3..0, reset: {power: 6h, hardware: 6h, software: kept}, unit: "%", values: &thresholds {00h: 99, 01h: 98, 02h: 96, 03h: 94, 04h: 92, 05h: 90, 06h: 88, 07h: 86, 08h: 84, 09h: 82, 0Ah: 80, 0Bh: 78, 0Ch: 76, 0Dh: 74, 0Eh: 72, 0Fh: 70}}]}
      errata:
        - {printed: "three reset values: 04h in the list of 8.1, and 0Ch and 0110 here", used: "0110", why: It is that of the table of defaults., status: open}
        - &spare_byte {printed: a spare byte before the parameter in the list of 8.1, used: one parameter, why: Its own section has one., status: open}
    - name: BLCTRL2
      opcode: B9h
      source: 8.3.10
      page: 170
      about: Histogram thresholds for pictures
      params:
        - fields:
            - {name: TH_MV, bits: 7..4, reset: {power: Ch, hardware: Ch, software: kept}, about: For a moving image, unit: "%", values: *thresholds}
            - {name: TH_ST, bits: 3..0, reset: {power: Ch, hardware: Ch, software: kept}, about: For a still picture, unit: "%", values: *thresholds}
      errata:
        - {printed: B8h as the reset in the list of 8.1, used: CCh, why: This section gives it twice., status: open}
        - *spare_byte
    - name: BLCTRL3
      opcode: BAh
      source: 8.3.11
      page: 172
      about: Lowest grey threshold for a user interface
      params:
        - {fields: [{name: DTH_UI, bits: 3..0, reset: {power: 4h, hardware: 4h, software: kept}, scale: {step: -4, points: {00h: 252, 0Fh: 192}}}]}
      errata:
        - *spare_byte
    - name: BLCTRL4
      opcode: BBh
      source: 8.3.12
      page: 173
      about: Lowest grey thresholds for pictures
      params:
        - fields:
            - {name: DTH_MV, bits: 7..4, reset: {power: 6h, hardware: 6h, software: kept}, about: For a moving image, scale: &greys {step: -4, points: {00h: 224, 0Fh: 164}}}
            - {name: DTH_ST, bits: 3..0, reset: {power: 5h, hardware: 5h, software: kept}, about: For a still picture, scale: *greys}
      errata:
        - {printed: C9h as the reset in the list of 8.1, used: 65h, why: This section gives it twice., status: open}
        - *spare_byte
    - name: BLCTRL5
      opcode: BCh
      source: 8.3.13
      page: 175
      about: Changes of brightness
      params:
        - fields:
            - {name: DIM2, bits: 7..4, reset: {power: 4h, hardware: 4h, software: kept}, about: Smallest change that is followed}
            - {name: DIM1, bits: 2..0, reset: {power: 4, hardware: 4, software: kept}, about: Time that a change takes, unit: frames, values: {0b00X: 1, 0b010: 2, 0b011: 4, 0b100: 8, 0b101: 16, 0b110: 32, 0b111: 64}}
      errata:
        - *spare_byte
    - name: BLCTRL7
      opcode: BEh
      source: 8.3.14
      page: 176
      about: Frequency of the LED PWM
      params:
        - {name: PWM_DIV, reset: {power: 0Fh, hardware: 0Fh, software: kept}, about: "The frequency is 16 MHz over 255 x (PWM_DIV + 1), to within 10 %"}
    - name: BLCTRL8
      opcode: BFh
      source: 8.3.15
      page: 177
      about: Levels of the LED outputs
      params:
        - fields:
            - {name: LEDONR, bits: 2, reset: {power: 0, hardware: 0, software: kept}, about: Level of LEDON, codes: {0: low, 1: high}}
            - {name: LEDONPOL, bits: 1, reset: {power: 0, hardware: 0, software: kept}, about: Polarity of LEDON, codes: &reversal {0: normal, 1: reversed}}
            - {name: LEDPWMPOL, bits: 0, reset: {power: 0, hardware: 0, software: kept}, about: Polarity of LEDPWM, codes: *reversal}
    - name: PWCTRL1
      opcode: C0h
      source: 8.3.16
      page: 178
      about: Gamma reference
      aliases: [PWCTR1]
      params:
        - {fields: [{name: VRH, bits: 5..0, reset: 21h, about: "GVDD, which must stay 0.2 V under DDVDH", valid: 3..63, unit: V, limit: GVDD, scale: {step: 50 mV, points: {03h: 3.00, 21h: 4.50, 3Fh: 6.00}}, errata: [{answers: [conflict], numbers: [2.85, 6], printed: "codes up to 6.00 V, but a GVDD of at most 5.0 V", used: &held "every code, held to the range of 18.2.1", why: &range_why The codes are what the chip can be told; the range is what it is specified for., status: open}]}]}
      errata:
        - {printed: 26h as the reset in the list of 8.1, used: 21h, why: This section gives it twice., status: open}
    - name: PWCTRL2
      opcode: C1h
      source: 8.3.17
      page: 179
      about: Factors of the gate supplies
      aliases: [PWCTR2]
      params:
        - {fields: [{name: BT, bits: 2..0, reset: 0, about: VGH and VGL as multiples of VCI, codes: {0: times 7 and 4, 1: times 7 and 3, 2: times 6 and 4, 3: times 6 and 3}}]}
      errata:
        - {printed: "10h as the reset byte, though bit 4 is printed as 0", used: a free bit, why: The list of 8.1 leaves it free., status: open}
    - name: VMCTRL1
      opcode: C5h
      source: 8.3.18
      page: 180
      about: Levels of VCOM
      aliases: [VMCTR1]
      params:
        - {fields: [{name: VMH, bits: 6..0, reset: 31h, about: High level, unit: V, limit: VCOMH, scale: {step: 25 mV, points: {00h: 2.700, 31h: 3.925, 7Fh: 5.875}}, errata: [{answers: [conflict], numbers: [2.7, 5.875], printed: "codes up to 5.875 V, but a VCOMH of at most 5.0 V", used: *held, why: *range_why, status: open}]}]}
        - {fields: [{name: VML, bits: 6..0, reset: 3Ch, about: Low level; higher codes are reserved, valid: 0..100, unit: V, scale: {step: 25 mV, points: {00h: -2.500, 3Ch: -1.000, 64h: 0}}}]}
    - name: VMCTRL2
      opcode: C7h
      source: 8.3.19
      page: 182
      about: Offset of VCOM
      aliases: [VMCTR2]
      params:
        - fields:
            - {name: nVM, bits: 7, reset: 1, about: Source of the offset, codes: {0: NV memory, 1: VMF}}
            - {name: VMF, bits: 6..0, reset: 40h, about: "Steps added to VMH and VML, plus 64; 0 adds none too"}
      errata:
        - {printed: the name VMCTRL1, used: VMCTRL2, why: Its title is VCOM Control 2., status: settled}
        - {printed: "0 for nVM after power on in the text, and 1 in the table", used: "1", why: The reset byte is C0h., status: open}
        - {printed: -58 for the code 05h of VMF, used: "-59", why: Its neighbours are -60 and -58., status: settled}
    - name: NVMWR
      opcode: D0h
      source: 8.3.20
      page: 184
      about: Data to program into the NV memory
      params:
        - {fields: [{name: PGM_ADR, bits: 2..0, reset: 0, codes: {0b000: ID1, 0b001: ID2, 0b010: ID3, 0b100: VMF}}]}
        - {name: PGM_DATA}
    - {name: NVMPKEY, opcode: D1h, source: 8.3.21, page: 185, about: Lets the NV memory be programmed, params: [{key: 55h}, {key: AAh}, {key: 66h}]}
    - name: RDNVM
      opcode: D2h
      source: 8.3.22
      page: 186
      about: "Reads how often the NV memory was programmed, as one set bit for each time"
      returns:
        - dummy
        - {fields: [{name: ID2_CNT, bits: 6..4}, {name: ID1_CNT, bits: 2..0}]}
        - {fields: [{name: BUSY, bits: 7}, {name: VMF_CNT, bits: 6..4}, {name: ID3_CNT, bits: 2..0}]}
    - {name: RDID4, opcode: D3h, source: 8.3.23, page: 187, about: Reads the code of the chip, returns: [dummy, {name: VERSION, reset: 0}, {name: MODEL, bytes: 2, reset: 9341h}]}
    - name: PGAMCTRL
      opcode: E0h
      source: 8.3.24
      page: 188
      about: Positive gamma curve; a field is named after its grey level
      aliases: [GMCTRP1]
      params:
        - {fields: [{name: VP63, bits: 3..0, reset: 8h}]}
        - {fields: [{name: VP62, bits: 5..0, reset: 0Eh}]}
        - {fields: [{name: VP61, bits: 5..0, reset: 12h}]}
        - {fields: [{name: VP59, bits: 3..0, reset: 5h}]}
        - {fields: [{name: VP57, bits: 4..0, reset: 03h}]}
        - {fields: [{name: VP50, bits: 3..0, reset: 9h}]}
        - {fields: [{name: VP43, bits: 6..0, reset: 47h}]}
        - fields:
            - {name: VP27, bits: 7..4, reset: 8h}
            - {name: VP36, bits: 3..0, reset: 6h}
        - {fields: [{name: VP20, bits: 6..0, reset: 2Bh}]}
        - {fields: [{name: VP13, bits: 3..0, reset: Bh}]}
        - {fields: [{name: VP6, bits: 4..0, reset: 04h}]}
        - {fields: [{name: VP4, bits: 3..0, reset: 0}]}
        - {fields: [{name: VP2, bits: 5..0, reset: 0}]}
        - {fields: [{name: VP1, bits: 5..0, reset: 0}]}
        - {fields: [{name: VP0, bits: 3..0, reset: 0}]}
      errata:
        - {printed: the grey levels in rising order in the list of 8.1, used: "the falling order of this section, with the list's reset value for each byte", why: The reset values that this section gives stand at the same bytes., status: open}
    - name: NGAMCTRL
      opcode: E1h
      source: 8.3.25
      page: 189
      about: Negative gamma curve; a field is named after its grey level
      aliases: [GMCTRN1]
      params:
        - {fields: [{name: VN63, bits: 3..0, reset: 8h}]}
        - {fields: [{name: VN62, bits: 5..0, reset: 1Ah}]}
        - {fields: [{name: VN61, bits: 5..0, reset: 20h}]}
        - {fields: [{name: VN59, bits: 3..0, reset: 7h}]}
        - {fields: [{name: VN57, bits: 4..0, reset: 0Eh}]}
        - {fields: [{name: VN50, bits: 3..0, reset: 5h}]}
        - {fields: [{name: VN43, bits: 6..0, reset: 3Ah}]}
        - fields:
            - {name: VN36, bits: 7..4, reset: 8h}
            - {name: VN27, bits: 3..0, reset: Ah}
        - {fields: [{name: VN20, bits: 6..0, reset: 40h}]}
        - {fields: [{name: VN13, bits: 3..0, reset: 4h}]}
        - {fields: [{name: VN6, bits: 4..0, reset: 18h}]}
        - {fields: [{name: VN4, bits: 3..0, reset: Fh}]}
        - {fields: [{name: VN2, bits: 5..0, reset: 3Fh}]}
        - {fields: [{name: VN1, bits: 5..0, reset: 3Fh}]}
        - {fields: [{name: VN0, bits: 3..0, reset: Fh}]}
      errata:
        - {printed: the grey levels in rising order in the list of 8.1, used: "the falling order of this section, with the list's reset value for each byte", why: The reset values that this section gives stand at the same bytes., status: open}
    - {name: DGAMCTRL1, opcode: E2h, source: 8.3.26, page: 190, about: "Coarse digital gamma, with red in the high half of each byte and blue in the low", params: [{name: RCA_BCA, count: 16}]}
    - {name: DGAMCTRL2, opcode: E3h, source: 8.3.27, page: 191, about: "Fine digital gamma, with red in the high half of each byte and blue in the low", params: [{name: RFA_BFA, count: 64}]}
    - name: IFCTL
      opcode: F6h
      source: 8.3.28
      page: 192
      about: Source and packing of pixels
      params:
        - fields:
            - {name: MY_EOR, bits: 7, reset: 0, about: Reverses MY}
            - {name: MX_EOR, bits: 6, reset: 0, about: Reverses MX}
            - {name: MV_EOR, bits: 5, reset: 0, about: Reverses MV}
            - {name: BGR_EOR, bits: 3, reset: 0, about: Reverses BGR}
            - {name: WEMODE, bits: 0, reset: 1, about: Pixels past the end of the window, codes: {0: ignored, 1: wrapped}}
        - fields:
            - {name: EPF, bits: 5..4, reset: 0, about: Lowest bit of red and blue in a 16-bit pixel, codes: {0b00: highest bit, 0b01: zero, 0b10: one, 0b11: by comparison}}
            - {name: MDT, bits: 1..0, reset: 0, about: Packing of 18-bit pixels on the 8080 bus}
        - optional: true
          fields:
            - {name: ENDIAN, bits: 5, reset: 0, about: Byte order of 16-bit pixels on an 8-bit or 9-bit bus, codes: {0: big, 1: little}}
            - {name: DM, bits: 3..2, reset: 0, about: Clock that times the scan, forbidden: [0b11], codes: {0b00: internal, 0b01: RGB, 0b10: VSYNC}}
            - {name: RM, bits: 1, reset: 0, about: Interface that writes the memory, codes: {0: system, 1: RGB}}
            - {name: RIM, bits: 0, reset: 0, about: Clocks for a pixel on the RGB input, values: {0: 1, 1: 3}}
      inferred: *short
    - name: PWCTRLA
      opcode: CBh
      source: 8.4.1
      page: 195
      about: Core and source supplies
      aliases: [PWCTRA, POWERA]
      params:
        - {fixed: {mask: FFh, value: 39h}}
        - {fixed: {mask: FFh, value: 2Ch}}
        - {fixed: {mask: FFh, value: 00h}}
        - {fixed: {mask: F8h, value: 30h}, fields: [{name: REG_VD, bits: 2..0, reset: 4, about: Core supply, unit: V, values: {0: 1.55, 1: 1.4, 2: 1.5, 3: 1.65, 4: 1.6, 5: 1.7}}]}
        - {fixed: {mask: F8h, value: 00h}, fields: [{name: VBC, bits: 2..0, reset: 2, about: DDVDH, unit: V, values: {0: 5.8, 1: 5.7, 2: 5.6, 3: 5.5, 4: 5.4, 5: 5.3, 6: 5.2}}]}
      errata:
        - {printed: the bits of F6h, used: CBh, why: The title and the hexadecimal column agree; F6h is IFCTL., status: settled}
    - name: PWCTRLB
      opcode: CFh
      source: 8.4.2
      page: 196
      about: "Drive of VCOM, and power saving"
      aliases: [PWCTRB, POWERB]
      params:
        - {fixed: {mask: FFh, value: 00h}}
        - fixed: {mask: 80h, value: 80h}
          fields:
            - {name: PCEQ, bits: 6, reset: 0, about: Pre-charge and equalising, codes: *switch}
            - {name: DRV_ena, bits: 5, reset: 1, about: Stronger drive of VCOM, codes: *switch}
            - {name: POWER, bits: 4..3, reset: 0, about: "With 3, VGH and VGL follow BT"}
        - fixed: {mask: 20h, value: 20h}
          fields:
            - {name: DRV_vml_high, bits: 7..6, reset: 3, about: Bits 2 and 1 of DRV_vml}
            - {name: DC_ena, bits: 4, reset: 1, about: Discharge path against ESD, codes: *switch}
            - {name: DRV_vml_low, bits: 3, reset: 0, about: Bit 0 of DRV_vml}
            - {name: DRV_vmh, bits: 2..0, reset: 0, about: "Overdrive of VCOMH, in clocks", scale: {step: 1, points: {0: 1, 7: 8}}}
      errata:
        - {printed: "81h and 30h beside the bits, and A2h and F0h as defaults", used: "the defaults, and free bits where A2h breaks the constant 001", why: The table of defaults gives them for each kind of reset., status: open}
    - name: DTCTRLA
      opcode: E8h
      source: 8.4.3
      page: 197
      about: Timing of the drivers under the internal clock
      aliases: [DTCA]
      params:
        - {fixed: {mask: FEh, value: 84h}, fields: [{name: NOW, bits: 0, reset: 0, about: Gap between gate pulses, codes: &gap {0: usual, 1: longer}}]}
        - fixed: {mask: EEh, value: 00h}
          fields:
            - {name: EQ, bits: 4, reset: 1, about: Equalising time, codes: &shorter {0: shorter, 1: usual}}
            - {name: CR, bits: 0, reset: 1, about: Charge recycling time, codes: *shorter}
        - {fixed: {mask: FCh, value: 78h}, fields: [{name: PC, bits: 1..0, reset: 2, about: Pre-charge time, codes: &precharge {0b00: two units shorter, 0b01: one unit shorter, 0b10: usual}}]}
    - name: DTCTRLA_EXT
      opcode: E9h
      source: 8.4.4
      page: 198
      about: Timing of the drivers under the external clock
      params:
        - {fixed: {mask: FEh, value: 84h}, fields: [{name: NOWE, bits: 0, reset: 0, about: Gap between gate pulses, codes: *gap}]}
        - fixed: {mask: EEh, value: 00h}
          fields:
            - {name: EQE, bits: 4, reset: 1, about: Equalising time, codes: *shorter}
            - {name: CRE, bits: 0, reset: 1, about: Charge recycling time, codes: *shorter}
        - {fixed: {mask: FCh, value: 78h}, fields: [{name: PCE, bits: 1..0, reset: 2, about: Pre-charge time, codes: *precharge}]}
      errata:
        - {printed: E8h in its table, used: E9h, why: The title and the revision history give E9h; E8h is the command before., status: settled}
    - name: DTCTRLB
      opcode: EAh
      source: 8.4.5
      page: 199
      about: "Timing of the gate driver, in units"
      aliases: [DTCB]
      params:
        - fields:
            - {name: VG_SW_T4, bits: 7..6, reset: 1, about: Equalising to ground}
            - {name: VG_SW_T3, bits: 5..4, reset: 2, about: Equalising to DDVDH}
            - {name: VG_SW_T2, bits: 3..2, reset: 1, about: Equalising to DDVDH}
            - {name: VG_SW_T1, bits: 1..0, reset: 2, about: Equalising to ground}
        - {fixed: {mask: 03h, value: 00h}, fields: [{name: SPARE, bits: 7..2, reset: 0, about: No function}]}
    - name: PWRSEQ
      opcode: EDh
      source: 8.4.6
      page: 200
      about: Order in which the supplies start
      aliases: [POWER_SEQ]
      params:
        - fixed: {mask: 44h, value: 44h}
          fields:
            - {name: CP1, bits: 5..4, reset: 1, about: Soft start of the first pump, codes: &soft_start {0b00: three frames, 0b01: two frames, 0b10: one frame, 0b11: "off"}}
            - {name: CP23, bits: 1..0, reset: 1, about: Soft start of the other pumps, codes: *soft_start}
        - fixed: {mask: 44h, value: 00h}
          fields:
            - {name: En_vcl, bits: 5..4, reset: 0, about: Frame in which VCL starts, values: &frame {0: 1, 1: 2, 2: 3, 3: 4}}
            - {name: En_ddvdh, bits: 1..0, reset: 1, about: Frame in which DDVDH starts, values: *frame}
        - fixed: {mask: 44h, value: 00h}
          fields:
            - {name: En_vgh, bits: 5..4, reset: 2, about: Frame in which VGH starts, values: *frame}
            - {name: En_vgl, bits: 1..0, reset: 3, about: Frame in which VGL starts, values: *frame}
        - {fixed: {mask: 7Fh, value: 01h}, fields: [{name: DDVDH_ENH, bits: 7, reset: 0, about: "Stronger DDVDH, for a circuit with eight capacitors", codes: *switch}]}
      errata:
        - {printed: the code 01 for a soft start of both two frames and one, used: 10 for one frame, why: That code is missing from the list., status: settled}
    - name: EN3GAM
      opcode: F2h
      source: 8.4.7
      page: 201
      about: Switches the separate gamma of the three colours
      aliases: [ENABLE_3G, EN3G]
      params:
        - {fixed: {mask: FEh, value: 02h}, fields: [{name: ENB_3G, bits: 0, reset: 0, codes: *switch}]}
    - name: PUMPCTRL
      opcode: F7h
      source: 8.4.8
      page: 202
      about: Ratio of the first pump
      aliases: [PUMPRC, PRC]
      params:
        - {fixed: {mask: 0Fh, value: 00h}, fields: [{name: Ratio, bits: 5..4, reset: 1, about: DDVDH as a multiple of VCI, values: {0b10: 2, 0b11: 3}, errata: [{answers: [reset], printed: "a reset of 10h, which is the reserved code 01", used: as printed, why: It may stand for the code 10., status: open}]}]}
      errata:
        - {printed: the bits of F6h, used: F7h, why: The title and the hexadecimal column agree; F6h is IFCTL., status: settled}

unknown:
  Start-up code: Only a flow chart is printed. Voltages and gamma depend on the glass.
  Length of waking: SWRESET is forbidden while the chip wakes, which takes 120 ms by a flow chart and 5 ms by the restrictions of SLPOUT.
  Porches of the 6-bit input: The table of 7.2.1 counts one clock for a pixel.
  Standby: A chart in 13.2 sets STB, SLP and R10, which no command has.
