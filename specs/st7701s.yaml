# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet.
format: 1
panel:
  vendor: Sitronix
  model: ST7701S
  revision: "0.1"
  date: 2016-12
  about: TFT controller for up to 480 x 864 with RGB and DSI inputs and no frame memory
  compatible: ["sitronix,st7701"]

revisions:
  - version: "0.1"
    date: 2016-12
    changes: Preliminary issue
    errata:
      - {printed: V1.0 in the history, used: "0.1", why: The cover and the foot of each page give 0.1., status: settled}

constants: {VSS: 0 V}

physical:
  - source: 2 Features
    page: 9
    facts:
      Resolutions: "480 columns, with 864, 854, 800, 720, 640 or 360 rows; LNESET sets the rows"
  - source: 3.4 Chip Information
    page: 13
    rows:
      - {name: Chip length,    typ: 23970±30, unit: um}
      - {name: Chip width,     typ: 770±30,   unit: um}
      - {name: Chip thickness, typ: 250,      unit: um}

link:
  - {source: 8.6.1, page: 73, kind: rgb, bits: [6, 8], about: "16, 18 or 24 bits a pixel, in DE or HV mode"}
  - {source: 2 Features, page: 9, kind: dsi, lanes: [1, 2], about: Video mode}

connectors:
  pads:
    source: 6 Pin Description
    page: 36
    about: The pads that a host or a supply connects to
    numbered: false
    pins:
      - {name: VDDI,   io: power, supply: VDDI, about: Interface supply}
      - {name: VDDA,   io: power, supply: VDD,  about: "Analogue, digital and booster supply; also feeds VDDB, VDDB2, VDDR and VDDR1"}
      - {name: VDDM,   io: power, supply: VDD,  about: DSI supply}
      - {name: AGND,   io: ground, about: "Also for VSSA, VSSB, VSSB2, VSSR and VSSM"}
      - {name: DGND,   io: ground}
      - {name: VPP,    io: power, may_float: true, about: "7.5 V at over 10 mA, only to program the NVM from outside"}
      - {name: IM3,    io: input, strap: {low: "falling edge for 8 and 9 bits, rising for 16", high: "rising edge for 8 and 9 bits, falling for 16"}}
      - {name: IM2,    io: input, strap: {low: RGB input, high: DSI input}}
      - {name: IM1,    io: input, strap: {low: "8-bit serial, or DSI alone", high: 9-bit or 16-bit serial}}
      - {name: IM0,    io: input, strap: {low: "9-bit serial, or DSI with 16-bit serial", high: "8-bit or 16-bit serial, or DSI alone"}}
      - {name: NBWSEL, io: input, strap: {low: normally white, high: normally black}}
      - {name: LANSEL, io: input, strap: {low: one DSI lane, high: two DSI lanes}}
      - {name: DSWAP,  io: input, strap: {low: lanes as named, high: lanes exchanged}}
      - {name: PSWAP,  io: input, strap: {low: pairs as named, high: pairs inverted}}
      - name: RESX
        io: input
        signal: reset
        errata:
          - {printed: RESETSX in the table of pins, used: RESX, why: The chapters on reset and power call it so., status: settled}
      - {name: CSX,    io: input, signal: cs}
      - {name: DCX,    io: input, signal: dc}
      - {name: SCL,    io: input, signal: scl}
      - {name: SDA,    io: bidirectional, signal: sda, errata: [{printed: an input, used: bidirectional, why: Its description and 8.2 have it answer reads., status: settled}]}
      - {name: SDO,    io: output, signal: sdo, may_float: true}
      - {name: PCLK,   io: input, signal: clock}
      - {name: VS,     io: input, signal: vsync}
      - {name: HS,     io: input, signal: hsync}
      - name: DE
        io: input
        signal: de
        errata:
          - {printed: active low, used: "active high, until RGBCTRL inverts it", why: 8.6 and the reset value of EP agree on high., status: settled}
      - {name: DB23..DB0, io: bidirectional, signal: data, about: "Red, green and blue from the top, a byte each"}
      - {name: CP,     io: input, signal: pair_plus, about: DSI clock}
      - {name: CN,     io: input, signal: pair_minus}
      - {name: DP0,    io: bidirectional, signal: pair_plus, about: DSI lane 0}
      - {name: DN0,    io: bidirectional, signal: pair_minus}
      - {name: DP1,    io: bidirectional, signal: pair_plus, about: DSI lane 1}
      - {name: DN1,    io: bidirectional, signal: pair_minus}
      - {name: ERR,    io: output, may_float: true, about: High on an error of CRC or ECC}
      - {name: LEDON,  io: output, may_float: true, about: Enables an LED driver}
      - {name: LEDPWM, io: output, may_float: true, about: Dims an LED driver}
      - {name: GO3..GO0, io: output, may_float: true, about: For general use}

absolute:
  - source: 7.1 Absolute Operation Range
    page: 42
    may_damage: true
    rows:
      - {symbol: VDD,  name: System supply,    min: -0.3, max: 3.6,        unit: V}
      - {symbol: VDDI, name: Interface supply, min: -0.3, max: 3.6,        unit: V}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span, min: -0.3, max: 30.0, unit: V}
      - {symbol: VIN,  name: Logic input,      min: -0.3, max: VDDI + 0.5, unit: V}
      - {symbol: VO,   name: Logic output,     min: -0.3, max: VDDI + 0.5, unit: V}
      - {symbol: TOPR, measures: operating_temperature, min: -30, max: 85,  unit: °C}
      - {symbol: TSTG, measures: storage_temperature,   min: -40, max: 125, unit: °C}

electrical:
  - source: 7.2 DC Characteristics
    page: 43
    rows:
      - {symbol: VDD,  name: System supply,    min: 2.5,  typ: 2.8, max: 3.6, unit: V}
      - {symbol: VDDI, name: Interface supply, min: 1.65, typ: 1.8, max: 3.3, unit: V}
      - {symbol: VGH,  name: Gate high level,  min: 11.5,           max: 17,  unit: V, when: VDD = 2.8 V}
      - symbol: VGL
        name: Gate low level
        min: -7.6
        max: -12
        unit: V
        errata:
          - {answers: [order], printed: {min: -7.6, max: -12, unit: V}, used: {min: -12, max: -7.6}, why: &magnitude The cells are in order of magnitude., status: settled}
      - {symbol: VGH-VGL, key: gate_span, name: Gate supply span,     max: 30,         unit: V}
      - {symbol: VIH,  name: Input high level,   min: 0.7 * VDDI, max: VDDI,       unit: V, rating: VIN}
      - {symbol: VIL,  name: Input low level,    min: VSS,        max: 0.3 * VDDI, unit: V, rating: VIN}
      - {symbol: VOH,  name: Output high level,  min: 0.8 * VDDI, max: VDDI,       unit: V, rating: VO, when: IOH = -1.0 mA}
      - {symbol: VOL,  name: Output low level,   min: VSS,        max: 0.2 * VDDI, unit: V, rating: VO, when: IOL = 1.0 mA}
      - {symbol: VIT+, key: VIT_high, name: Differential high threshold, typ: 0, max: 50, unit: mV}
      - {symbol: VIT-, key: VIT_low,  name: Differential low threshold, min: -50, typ: 0, unit: mV}
      - {symbol: VIR,  name: Single-ended DSI input, min: 0.5,    max: 1.2,        unit: V}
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
      - {symbol: VCOM, name: Common electrode,         typ: VSS,           unit: V}
      - {symbol: VAP,  name: Positive gamma reference, min: 4.4, max: 6.4, unit: V}
      - symbol: VAN
        name: Negative gamma reference
        min: -2.6
        max: -4.6
        unit: V
        errata:
          - {answers: [order], printed: {min: -2.6, max: -4.6, unit: V}, used: {min: -4.6, max: -2.6}, why: *magnitude, status: settled}
      - {symbol: Tr,   name: Source settling time, max: 10, unit: us, when: to 99 %}
  - source: 2 Features
    page: 10
    facts:
      Interface supply: No higher than VDD
      Source range: "3.64 to 6.5 V and -1.05 to -5 V, which is wider than VAP and VAN of 7.2"
  - source: 7.3 DC Characteristics
    page: 45
    when: &typical VDDI = 1.8 V, VDD = 2.8 V, Ta = 25 °C
    rows:
      - {symbol: VLPH,    name: DSI low-power supply,           min: 1.1, typ: 1.2, max: 1.3,  unit: V}
      - {symbol: VILHS,   name: DSI high-speed low level,       min: -40,                      unit: mV}
      - {symbol: VIHHS,   name: DSI high-speed high level,                          max: 460,  unit: mV}
      - {symbol: VCMRXDC, name: DSI common mode,                min: 70,            max: 330,  unit: mV}
      - {symbol: ZID,     name: DSI differential impedance,     min: 80,  typ: 100, max: 125,  unit: ohm}
      - {symbol: VI,      name: DSI low-power pad voltage,      min: -50,           max: 1350, unit: mV}
      - {symbol: VIL, key: VIL_dsi, name: DSI low-power 0 in,   min: 0,             max: 550,  unit: mV, errata: [{printed: "0-", used: "0", why: A stray dash., status: settled}]}
      - {symbol: VIH, key: VIH_dsi, name: DSI low-power 1 in,   min: 880,           max: 1350, unit: mV}
      - {symbol: VOL, key: VOL_dsi, name: DSI low-power 0 out,  min: -50,           max: 50,   unit: mV}
      - {symbol: VOH, key: VOH_dsi, name: DSI low-power 1 out,  min: 1.1, typ: 1.2, max: 1.3,  unit: V}
  - source: 7.4 Power Consumption
    page: 46
    when: *typical
    rows:
      - {symbol: IDDI, key: IDDI_rgb, name: Interface current asleep, typ: 5,  max: 10,  unit: uA, current: standby, when: input = RGB}
      - {symbol: IDD,  key: IDD_rgb,  name: System current asleep,    typ: 45, max: 60,  unit: uA, current: standby, when: input = RGB}
      - {symbol: IDDI, key: IDDI_dsi, name: Interface current asleep, typ: 5,  max: 10,  unit: uA, current: standby, when: input = DSI}
      - {symbol: IDD,  key: IDD_dsi,  name: System current asleep,    typ: 70, max: 100, unit: uA, current: standby, when: input = DSI}

# The rows of the picture are programmable, so there is no timing: LNESET gives them.
ac:
  - source: 7.5.3 RGB Interface Characteristics
    page: 49
    when: *typical
    rows:
      - {symbol: TCYCD,  measures: clock_period, min: 33, unit: ns}
      - {symbol: PWDH/PWDL, key: PWD, measures: clock_pulse, min: 15, unit: ns}
      - {symbol: Trghr/Trghf, key: clock_edge, name: Clock rise and fall time, max: 15, unit: ns}
      - {symbol: TSYNCS, key: hsync_setup, measures: hsync_setup, min: 5, unit: ns}
      - {symbol: TSYNCS, key: vsync_setup, measures: vsync_setup, min: 5, unit: ns}
      - {symbol: TENS,   measures: de_setup,   min: 5, unit: ns}
      - {symbol: TENH,   measures: de_hold,    min: 5, unit: ns}
      - {symbol: TPDS,   measures: data_setup, min: 5, unit: ns}
      - {symbol: TPDH,   measures: data_hold,  min: 5, unit: ns}
  - source: 8.6.2 RGB Interface Definition
    page: 74
    rows:
      - {symbol: hpw, measures: h_sync,        min: 1, max: 255, unit: clk}
      - {symbol: hbp, measures: h_back_porch,  min: 1, max: 255, unit: clk}
      - {symbol: hfp, measures: h_front_porch, min: 1,           unit: clk}
      - {symbol: vs,  measures: v_sync,        min: 1, max: 254, unit: lines}
      - {symbol: vbp, measures: v_back_porch,  min: 1, max: 254, unit: lines}
      - {symbol: vfp, measures: v_front_porch, min: 2,           unit: lines}
  - source: 2 Features
    page: 9
    rows:
      - {key: one_lane,  measures: lane_rate, max: 800, unit: Mbps, when: lanes = 1}
      - {key: two_lanes, measures: lane_rate, max: 550, unit: Mbps, when: lanes = 2}
  - source: 7.5.4.1 High Speed Mode
    page: 50
    when: *typical
    rows:
      - {symbol: 2xUIINSTA, key: double_UI, name: Period of the DSI clock, min: 4, max: 25, unit: ns}
      - symbol: UIINSTA/UIINSTB
        key: UI
        name: Unit interval
        min: 2
        max: 12.5
        unit: ns
        errata:
          - {printed: "at least 2 ns, which is 500 Mbps, but 550 and 800 Mbps among the features", used: each as printed, why: Nothing tells which holds., status: open}
      - {symbol: tDS, name: DSI data setup, min: 0.15, unit: UI}
      - {symbol: tDH, name: DSI data hold,  min: 0.15, unit: UI}
  - source: 7.5.4.2 Low Power Mode
    page: 51
    when: *typical
    rows:
      - {symbol: TLPXM,     name: Low-power state from the host,       min: 50,    max: 75,        unit: ns}
      - {symbol: TLPXD,     name: Low-power state from the chip,       min: 50,    max: 75,        unit: ns}
      - {symbol: TTA-SURED, name: Turnaround until the host drives,    min: TLPXD, max: 2 * TLPXD, unit: ns}
      - {symbol: TTA-GETD,  name: LP-00 on taking the bus,             fixed: 5 * TLPXD,           unit: ns}
      - {symbol: TTA-GOD,   name: LP-00 on giving up the bus,          fixed: 4 * TLPXD,           unit: ns}
  - source: 7.5.4.3 DSI Bursts Mode
    page: 53
    when: *typical
    rows:
      - {symbol: TLPX,         name: Any low-power state,             min: 50,            unit: ns}
      - {symbol: THS-EXIT,     name: LP-11 after a burst of data,     min: 100,           unit: ns}
      - {symbol: TCLK-TRAIL,   name: Clock trail,                     min: 60,            unit: ns}
      - {symbol: THS-EXIT, key: THS_EXIT_clock, name: LP-11 after a burst of the clock, min: 100, unit: ns}
      - {symbol: TCLK-PREPARE, name: Clock LP-00 before a burst,      min: 38,  max: 95,  unit: ns}
      - {symbol: TCLK-TERM-EN, name: Until the clock is terminated,             max: 38,  unit: ns}
      - {symbol: TCLK-PREPARE+TCLK-ZERO, key: clock_lead, name: Lead before the clock starts, min: 300, unit: ns}
      - {symbol: TCLK-PRE,     name: Clock before the data,           min: 8,             unit: UI}
      - {symbol: THS-PREPARE,  name: Data LP-00 before a burst,       min: 40 ns + 4 UI,  max: 85 ns + 6 UI,   unit: ns}
      - {symbol: THS-TERM-EN,  name: Until the data are terminated,                       max: 35 ns + 4 UI,   unit: ns}
      - {symbol: THS-SKIP,     name: End of a burst that is ignored,  min: 40,            max: 55 ns + 4 UI,   unit: ns}
      - {symbol: THS-TRAIL,    name: Data trail,                      min: 60 ns + 4 UI,                       unit: ns}
      - {symbol: TCLK-POS,     name: Clock after the data,            min: 60 ns + 52 UI,                      unit: ns}
      - {symbol: TEOT,         name: From the trail to LP-11,                             max: 105 ns + 12 UI, unit: ns}
      - {symbol: THS-PREPARE+THS-ZERO, key: data_lead, name: Lead before the data start, min: 140 ns + 10 UI, unit: ns}

power_sequence:
  - source: 7.5.5 Reset Timing
    page: 54
    rows:
      - {symbol: TRT, key: TRT_asleep, name: Time that a reset takes, max: 5,   unit: ms, when: sleep = asleep}
      - {symbol: TRT, key: TRT_awake,  name: Time that a reset takes, max: 120, unit: ms, when: sleep = awake}
    facts:
      Short pulses on RESX: Ignored under 5 us; a full reset from 9 us
  - source: 9 Power ON/OFF Sequence
    page: 162
    facts:
      Order of VDDA and VDDI: "Any, both on and off"
  - source: 12.2.14 SLPIN
    page: 200
    rows:
      - {name: Time to fall asleep, typ: 120, unit: ms}

buses:
  spi3:
    source: 7.5.1
    page: 47
    kind: spi_9bit
    edge: rising
    straps: {IM2: low, IM1: high, IM0: low}
    when: *typical
    errata: &edge
      - {printed: "the rising edge in 8.2.1, but the falling edge in 8.1 while IM3 is low", used: the rising edge, why: Both agree on it while IM3 is high., status: open}
    rows:
      - &tcss   {symbol: TCSS,   measures: cs_setup,   access: write, min: 15,  unit: ns}
      - &tcsh   {symbol: TCSH,   measures: cs_hold,    access: write, min: 15,  unit: ns}
      - &tcssr  {symbol: TCSS,   measures: cs_setup,   access: read,  min: 60,  unit: ns, key: TCSS_read}
      - &tchw   {symbol: TCHW,   measures: cs_gap,                    min: 40,  unit: ns}
      - &tscycw {symbol: TSCYCW, measures: scl_period, access: write, min: 66,  unit: ns}
      - &tshw   {symbol: TSHW,   measures: scl_high,   access: write, min: 15,  unit: ns}
      - &tslw   {symbol: TSLW,   measures: scl_low,    access: write, min: 15,  unit: ns}
      - &tscycr {symbol: TSCYCR, measures: scl_period, access: read,  min: 150, unit: ns}
      - &tshr   {symbol: TSHR,   measures: scl_high,   access: read,  min: 60,  unit: ns}
      - &tslr   {symbol: TSLR,   measures: scl_low,    access: read,  min: 60,  unit: ns}
      - &tsds   {symbol: TSDS,   measures: sda_setup,                 min: 10,  unit: ns}
      - &tsdh   {symbol: TSDH,   measures: sda_hold,                  min: 10,  unit: ns}
      - &edges  {symbol: Tr/Tf,  key: edge_time, name: Input rise and fall time, max: 15, unit: ns}
      - {symbol: TSCC, measures: cs_hold, access: read, min: 60, unit: ns}
  spi4:
    source: 7.5.2
    page: 48
    kind: spi_dc
    edge: rising
    straps: {IM2: low, IM1: low, IM0: high}
    when: *typical
    errata: *edge
    rows: [*tcss, *tcsh, *tcssr, *tchw, *tscycw, *tshw, *tslw, *tscycr, *tshr, *tslr, *tsds, *tsdh, *edges,
      {symbol: TSCC, measures: cs_hold, access: read, min: 65, unit: ns},
      {symbol: TDCS, measures: dc_setup, min: 10, unit: ns},
      {symbol: TDCH, measures: dc_hold,  min: 10, unit: ns}]

waits:
  - {symbol: TRW, after: RESX.fall, before: RESX.rise, min: 10 us, source: 7.5.5, page: 54}
  - {after: RESX.rise, before: any,      min: 5 ms,   source: 7.5.5,  page: 55}
  - {after: RESX.rise, before: SLPOUT,   min: 120 ms, source: 7.5.5,  page: 55}
  - {after: SWRESET,   before: any,      min: 5 ms,   source: 12.2.2, page: 188}
  - {after: SWRESET,   before: SLPOUT,   min: 120 ms, source: 12.2.2, page: 188, while: {sleep: asleep}}
  - {after: RESX.fall, before: VDDA.off, min: 120 ms, source: "9", page: 162, while: {sleep: awake}, inferred: &falling The text counts from the release of RESX; the figure and its notes count from the fall.}
  - {after: RESX.fall, before: VDDI.off, min: 120 ms, source: "9", page: 162, while: {sleep: awake}, inferred: *falling}

commands:
  source: 12 Command
  page: 184
  states:
    sleep:   {values: [asleep, awake], reset: asleep}
    display: {values: ["off", "on"], reset: "off"}
  pages:
    main: {select: {CND2BKxSEL.CN2: 0}}
    bk0:  {select: {CND2BKxSEL.CN2: 1, CND2BKxSEL.BKxSEL: 0}}
    bk1:  {select: {CND2BKxSEL.CN2: 1, CND2BKxSEL.BKxSEL: 1}}
    bk3:  {select: {CND2BKxSEL.CN2: 1, CND2BKxSEL.BKxSEL: 3}}
  rows:
    - {name: NOP, opcode: 00h, source: 12.2.1, page: 187, about: Does nothing, role: nop}
    - {name: SWRESET, opcode: 01h, source: 12.2.2, page: 188, about: "Resets the registers; not to be sent while waking, or before DSI video is shut down", role: software_reset}
    - name: RDDID
      opcode: 04h
      source: 12.2.3
      page: 189
      about: Reads the three ID bytes
      returns: [{name: ID1, reset: FFh, about: Maker}, {name: ID2, reset: FFh, about: Version}, {name: ID3, reset: FFh, about: Module}]
      errata:
        - {printed: "a dummy byte first in the text or chart of many reads, but in none of their tables", used: the tables, why: The list of 12.2 counts the same bytes., status: open}
    - {name: RDNUMED, opcode: 05h, source: 12.2.4, page: 190, about: Reads the number of DSI errors, returns: [{fields: [{name: Errover, bits: 7, reset: 0}, {name: Err, bits: 6..0, reset: 0}]}]}
    - {name: RDRED,   opcode: 06h, source: 12.2.5, page: 191, about: Reads the red of the first pixel,   returns: [{name: R_1st, reset: 0}]}
    - {name: RDGREEN, opcode: 07h, source: 12.2.6, page: 192, about: Reads the green of the first pixel, returns: [{name: G_1st, reset: 0}]}
    - {name: RDBLUE,  opcode: 08h, source: 12.2.7, page: 193, about: Reads the blue of the first pixel,  returns: [{name: B_1st, reset: 0}]}
    - name: RDDPM
      opcode: 0Ah
      source: 12.2.8
      page: 194
      about: Reads the power mode
      returns:
        - {fixed: {mask: 68h, value: 08h}, fields: [{name: BSTON, bits: 7, reset: 0, about: Booster is on}, {name: SLPOUT, bits: 4, reset: 0}, {name: DISON, bits: 2, reset: 0}]}
    - {name: RDDMADCTL, opcode: 0Bh, source: 12.2.9,  page: 195, about: Reads MADCTL, returns: [{fields: [{name: ML, bits: 4, reset: 0}, {name: BGR, bits: 3, reset: 0}]}]}
    - {name: RDDCOLMOD, opcode: 0Ch, source: 12.2.10, page: 196, about: Reads COLMOD, returns: [{fields: [{name: VIPF, bits: 6..4, reset: 7}]}]}
    - name: RDDIM
      opcode: 0Dh
      source: 12.2.11
      page: 197
      about: Reads the image mode
      returns:
        - fields:
            - {name: INVON,    bits: 5,    reset: 0}
            - {name: ALPXLON,  bits: 4,    reset: 0}
            - {name: ALPXLOFF, bits: 3,    reset: 0}
            - {name: GCS,      bits: 2..0, reset: 0, about: "Gamma curve, from 0"}
    - {name: RDDSM, opcode: 0Eh, source: 12.2.12, page: 198, about: Reads the state of the tearing output, returns: [{fields: [{name: TEON, bits: 7, reset: 0}, {name: TELMD, bits: 6, reset: 0}]}]}
    - name: RDDSDR
      opcode: 0Fh
      source: 12.2.13
      page: 199
      about: Reads the result of the self-test
      returns: &self_test [{fields: [{name: RLD, bits: 7, reset: 0, about: Register loading}, {name: FUND, bits: 6, reset: 0, about: Function}]}]
      errata:
        - {printed: D5 for FUND in the description, used: bit 6, why: "Both rows of bits have it there, and D5 is also listed as unused.", status: settled}
    - name: SLPIN
      opcode: 10h
      source: 12.2.14
      page: 200
      about: Enters sleep
      role: sleep
      sets: {sleep: asleep}
      errata:
        - {printed: the bits of 02h in the list of 12.2, used: 10h, why: Both places give 10h in hexadecimal., status: settled}
    - {name: SLPOUT,  opcode: 11h, source: 12.2.15, page: 201, about: Leaves sleep, role: wake, sets: {sleep: awake}}
    - {name: PTLON,   opcode: 12h, source: 12.2.16, page: 202, about: Shows only the rows of PARCTRL, role: partial_mode}
    - {name: NORON,   opcode: 13h, source: 12.2.17, page: 203, about: Shows the whole picture, role: normal_mode}
    - {name: INVOFF,  opcode: 20h, source: 12.2.18, page: 204, about: Ends the inversion, role: invert_off}
    - {name: INVON,   opcode: 21h, source: 12.2.19, page: 205, about: Inverts the picture, role: invert_on}
    - {name: ALLPOFF, opcode: 22h, source: 12.2.20, page: 206, about: Shows black, role: all_pixels_off}
    - {name: ALLPON,  opcode: 23h, source: 12.2.21, page: 207, about: Shows white, role: all_pixels_on}
    - name: GAMSET
      opcode: 26h
      source: 12.2.22
      page: 208
      about: Selects a gamma curve
      params:
        - {fields: [{name: GC, bits: 3..0, about: GC0 is a gamma of 2.2; the others are reserved, codes: {1: GC0, 2: GC1, 4: GC2, 8: GC3}, valid: [1, 2, 4, 8]}]}
      errata:
        - {printed: 23h in its table, used: 26h, why: &listed The title and the list of commands agree., status: settled}
    - {name: DISPOFF, opcode: 28h, source: 12.2.23, page: 209, about: Blanks the picture, role: display_off, sets: {display: "off"}}
    - name: DISPON
      opcode: 29h
      source: 12.2.24
      page: 210
      about: Shows the picture
      role: display_on
      sets: {display: "on"}
      errata:
        - {printed: the description of DISPOFF, used: turns the display on, why: Its title and its chart say so., status: settled}
    - {name: TEOFF, opcode: 34h, source: 12.2.25, page: 211, about: Turns the tearing output off}
    - name: TEON
      opcode: 35h
      source: 12.2.26
      page: 212
      about: Turns the tearing output on
      params:
        - {fields: [{name: M, bits: 0, reset: 0, about: Blanking that the output shows, codes: {0: vertical, 1: vertical and horizontal}}]}
      errata: &uncounted
        - {printed: no parameter in the list of 12.2, used: one, why: "Its section describes one, and the list marks it as a write.", status: settled}
    - name: MADCTL
      opcode: 36h
      source: 12.2.27
      page: 214
      about: Order of the scan and the colours
      params:
        - fields:
            - {name: ML,  bits: 4, reset: 0, about: Order of the rows, role: scan_mirror_vertical, active: 1, codes: &reversed {0: normal, 1: reversed}}
            - {name: BGR, bits: 3, reset: 0, about: Colour order, role: bgr, active: 1, codes: {0: RGB, 1: BGR}}
    - {name: IDMOFF, opcode: 38h, source: 12.2.28, page: 215, about: Shows all colours, role: idle_off}
    - {name: IDMON,  opcode: 39h, source: 12.2.29, page: 216, about: Shows eight colours, role: idle_on}
    - name: COLMOD
      opcode: 3Ah
      source: 12.2.30
      page: 218
      about: Bits of a pixel on the RGB input
      params:
        - {fields: [{name: VIPF, bits: 6..4, reset: 7, role: bits_per_pixel, values: {0b101: 16, 0b110: 18, 0b111: 24}}]}
      errata: *uncounted
    - {name: GSL, opcode: 45h, source: 12.2.31, page: 219, about: "Reads the line being scanned, from the start of the sync", returns: [{name: TESL, bytes: 2, reset: 0}]}
    - {name: WRDISBV, opcode: 51h, source: 12.2.32, page: 220, about: Sets the brightness, params: &brightness [{name: DBV, reset: 0}]}
    - {name: RDDISBV, opcode: 52h, source: 12.2.33, page: 221, about: Reads the brightness, returns: *brightness}
    - name: WRCTRLD
      opcode: 53h
      source: 12.2.34
      page: 222
      about: Switches of the backlight
      params: &backlight
        - fields:
            - {name: BCTRL, bits: 5, reset: 0, about: Brightness control, codes: &switch {0: "off", 1: "on"}}
            - {name: DD,    bits: 3, reset: 0, about: Gradual dimming, codes: *switch}
            - {name: BL,    bits: 2, reset: 0, about: Backlight, codes: *switch}
    - {name: RDCTRLD, opcode: 54h, source: 12.2.35, page: 224, about: Reads WRCTRLD, returns: *backlight}
    - name: WRCACE
      opcode: 55h
      source: 12.2.36
      page: 225
      about: Colour enhancement and adaptive brightness
      aliases: [WRCABC]
      params: &adaptive
        - fields:
            - {name: CE_ON,   bits: 7,    reset: 0, about: Colour enhancement, codes: *switch}
            - {name: CEMD,    bits: 5..4, reset: 0, about: Its strength, codes: {0: low, 1: medium, 3: high}}
            - {name: CABC_MD, bits: 1..0, reset: 0, about: Content that the brightness adapts to, codes: {0: "off", 1: user interface, 2: still picture, 3: moving picture}}
    - {name: RDCABC,   opcode: 56h, source: 12.2.37, page: 227, about: Reads WRCACE, returns: *adaptive}
    - {name: WRCABCMB, opcode: 5Eh, source: 12.2.38, page: 229, about: Sets the least adaptive brightness, params: &least [{name: CMB, reset: 0}]}
    - {name: RDCABCMB, opcode: 5Fh, source: 12.2.39, page: 230, about: Reads the least adaptive brightness, returns: *least}
    - {name: RDABCSDR, opcode: 68h, source: 12.2.40, page: 231, about: Reads the self-test of the adaptive brightness, returns: *self_test}
    - {name: RDBWLB, opcode: 70h, source: 12.2.41, page: 232, about: Reads the low bits of black and white, returns: [{fields: [{name: Bkx, bits: 7..6}, {name: Bky, bits: 5..4}, {name: Wx, bits: 3..2}, {name: Wy, bits: 1..0}]}]}
    - {name: RDBkx,  opcode: 71h, source: 12.2.42, page: 233, about: Reads bits 9 to 2 of x of black, returns: [{name: Bkx}]}
    - {name: RDBky,  opcode: 72h, source: 12.2.43, page: 234, about: Reads bits 9 to 2 of y of black, returns: [{name: Bky}]}
    - {name: RDWx,   opcode: 73h, source: 12.2.44, page: 235, about: Reads bits 9 to 2 of x of white, returns: [{name: Wx}], errata: [{printed: 72h in its table, used: 73h, why: *listed, status: settled}]}
    - {name: RDWy,   opcode: 74h, source: 12.2.45, page: 236, about: Reads bits 9 to 2 of y of white, returns: [{name: Wy}]}
    - {name: RDRGLB, opcode: 75h, source: 12.2.46, page: 237, about: Reads the low bits of red and green, returns: [{fields: [{name: Rx, bits: 7..6}, {name: Ry, bits: 5..4}, {name: Gx, bits: 3..2}, {name: Gy, bits: 1..0}]}]}
    - {name: RDRx,   opcode: 76h, source: 12.2.47, page: 238, about: Reads bits 9 to 2 of x of red, returns: [{name: Rx}]}
    - {name: RDRy,   opcode: 77h, source: 12.2.48, page: 239, about: Reads bits 9 to 2 of y of red, returns: [{name: Ry}]}
    - {name: RDGx,   opcode: 78h, source: 12.2.49, page: 240, about: Reads bits 9 to 2 of x of green, returns: [{name: Gx}], errata: [{printed: 77h in its table, used: 78h, why: *listed, status: settled}]}
    - {name: RDGy,   opcode: 79h, source: 12.2.50, page: 241, about: Reads bits 9 to 2 of y of green, returns: [{name: Gy}]}
    - {name: RDBALB, opcode: 7Ah, source: 12.2.51, page: 242, about: Reads the low bits of blue and colour A, returns: [{fields: [{name: Bx, bits: 7..6}, {name: By, bits: 5..4}, {name: Ax, bits: 3..2}, {name: Ay, bits: 1..0}]}]}
    - {name: RDBx,   opcode: 7Bh, source: 12.2.52, page: 243, about: Reads bits 9 to 2 of x of blue, returns: [{name: Bx}]}
    - {name: RDBy,   opcode: 7Ch, source: 12.2.53, page: 244, about: Reads bits 9 to 2 of y of blue, returns: [{name: By}]}
    - {name: RDAx,   opcode: 7Dh, source: 12.2.54, page: 245, about: Reads bits 9 to 2 of x of colour A, returns: [{name: Ax}]}
    - {name: RDAy,   opcode: 7Eh, source: 12.2.55, page: 246, about: Reads bits 9 to 2 of y of colour A, returns: [{name: Ay}], errata: [{printed: 7Dh in its table, used: 7Eh, why: *listed, status: settled}]}
    - {name: RDDDBS, opcode: A1h, source: 12.2.56, page: 247, about: Reads the descriptor block, returns: [{key: 77h}, {key: 01h}, {name: MID, bytes: 2}, {key: FFh}]}
    - {name: RDDDBC, opcode: A8h, source: 12.2.57, page: 249, about: Reads on where RDDDBS was cut short, returns: [{name: SID, bytes: 2}, {name: MID, bytes: 2}, {key: FFh}]}
    - {name: RDFCS,  opcode: AAh, source: 12.2.58, page: 250, about: Reads the first checksum of the registers, returns: [{name: FCS, reset: 78h}], errata: [{printed: 7Dh in its table, used: AAh, why: *listed, status: settled}]}
    - {name: RDCCS,  opcode: AFh, source: 12.2.59, page: 251, about: "Reads the running checksum, no sooner than 300 ms after the last write", returns: [{name: CCS, reset: 78h}]}
    - {name: RDID1,  opcode: DAh, source: 12.2.60, page: 252, about: Reads the ID of the maker,   returns: [{name: ID1}]}
    - {name: RDID2,  opcode: DBh, source: 12.2.61, page: 253, about: Reads the ID of the version, returns: [{name: ID2}]}
    - {name: RDID3,  opcode: DCh, source: 12.2.62, page: 254, about: Reads the ID of the module,  returns: [{name: ID3}]}

    - name: CND2BKxSEL
      opcode: FFh
      source: 12.3.1
      page: 260
      about: "Selects a page of commands. Over DSI, the banks take only low-power packets"
      aliases: [CN2BKxSEL, CMD2BKX_SEL]
      params:
        - {key: 77h}
        - {key: 01h}
        - {fixed: {mask: FFh, value: 00h}}
        - {fixed: {mask: FFh, value: 00h}}
        - fixed: {mask: 6Ch, value: 00h}
          fields:
            - {name: DSTBT,  bits: 7,    reset: 0, about: "Enters deep standby, once DSTB is set (12.3.2.22)", codes: *switch}
            - {name: CN2,    bits: 4,    reset: 0, about: The banks of table 2, codes: *switch}
            - {name: BKxSEL, bits: 1..0, reset: 0, about: The bank, codes: {0: BK0, 1: BK1, 3: BK3}}
        - {optional: true, fixed: {mask: 7Fh, value: 00h}, fields: [{name: DSTB, bits: 7, reset: 0, about: Allows deep standby (12.3.2.21), codes: *switch}]}
      errata:
        - {printed: one bit for BKxSEL, used: two bits, why: Its table of codes goes up to 3., status: settled}

    - name: PVGAMCTRL
      opcode: B0h
      on_page: bk0
      source: 12.3.2.1
      page: 261
      about: Gamma curve of the positive voltages
      params:
        - {fields: [{name: AJ0P, bits: 7..6, reset: 0}, {name: VC0P, bits: 3..0, reset: 0}]}
        - {fields: [{name: AJ1P, bits: 7..6, reset: 0}, {name: VC4P, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ2P, bits: 7..6, reset: 0}, {name: VC8P, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC16P, bits: 4..0, reset: 0}]}
        - {fields: [{name: AJ3P, bits: 7..6, reset: 0}, {name: VC24P, bits: 4..0, reset: 0}]}
        - {fields: [{name: VC52P, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC80P, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC108P, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC147P, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC175P, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC203P, bits: 3..0, reset: 0}]}
        - {fields: [{name: AJ4P, bits: 7..6, reset: 0}, {name: VC231P, bits: 4..0, reset: 0}]}
        - {fields: [{name: VC239P, bits: 4..0, reset: 0}]}
        - {fields: [{name: AJ5P, bits: 7..6, reset: 0}, {name: VC247P, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ6P, bits: 7..6, reset: 0}, {name: VC251P, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ7P, bits: 7..6, reset: 0}, {name: VC255P, bits: 4..0, reset: 0}]}
    - name: NVGAMCTRL
      opcode: B1h
      on_page: bk0
      source: 12.3.2.2
      page: 263
      about: Gamma curve of the negative voltages
      params:
        - {fields: [{name: AJ0N, bits: 7..6, reset: 0}, {name: VC0N, bits: 3..0, reset: 0}]}
        - {fields: [{name: AJ1N, bits: 7..6, reset: 0}, {name: VC4N, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ2N, bits: 7..6, reset: 0}, {name: VC8N, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC16N, bits: 4..0, reset: 0}]}
        - {fields: [{name: AJ3N, bits: 7..6, reset: 0}, {name: VC24N, bits: 4..0, reset: 0}]}
        - {fields: [{name: VC52N, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC80N, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC108N, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC147N, bits: 3..0, reset: 0}]}
        - {fields: [{name: VC175N, bits: 5..0, reset: 0}]}
        - {fields: [{name: VC203N, bits: 3..0, reset: 0}]}
        - {fields: [{name: AJ4N, bits: 7..6, reset: 0}, {name: VC231N, bits: 4..0, reset: 0}]}
        - {fields: [{name: VC239N, bits: 4..0, reset: 0}]}
        - {fields: [{name: AJ5N, bits: 7..6, reset: 0}, {name: VC247N, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ6N, bits: 7..6, reset: 0}, {name: VC251N, bits: 5..0, reset: 0}]}
        - {fields: [{name: AJ7N, bits: 7..6, reset: 0}, {name: VC255N, bits: 4..0, reset: 0}]}
      errata:
        - {printed: "VC8N in both the second and the third byte, and B0h beside B1h", used: "VC4N in the second, and B1h", why: "The list of 12.3, the reset values and PVGAMCTRL agree.", status: settled}
        - {printed: "fields of PVGAMCTRL in five bytes, and no AJ3N, in the list of 12.3", used: the bytes of its own section, why: Those mirror PVGAMCTRL., status: settled}
    - {name: DGMEN, opcode: B8h, on_page: bk0, source: 12.3.2.3, page: 265, about: Switches the digital gamma, params: [{fixed: {mask: EFh, value: 00h}, fields: [{name: DGM_ON, bits: 4, reset: 0, codes: *switch}]}]}
    - {name: DGMLUTR, opcode: B9h, on_page: bk0, source: 12.3.2.4, page: 266, about: Digital gamma table of red,  params: [{name: LUT, count: 130}]}
    - {name: DGMLUTB, opcode: BAh, on_page: bk0, source: 12.3.2.5, page: 267, about: Digital gamma table of blue, params: [{name: LUT, count: 130}]}
    - name: LNESET
      opcode: C0h
      on_page: bk0
      source: 12.3.2.6
      page: 268
      about: Number of rows
      params:
        - fields:
            - {name: LDE_EN, bits: 7,    reset: 0,   about: Adds the rows of Line_delta, codes: *switch}
            - {name: Line,   bits: 6..0, reset: 6Bh, about: "Rows in eights, less one"}
        - {fields: [{name: Line_delta, bits: 1..0, reset: 0, about: Further rows in twos}]}
      gives:
        - {measures: v_active, equals: 8 * Line + 8, when: {LDE_EN: 0}}
        - {measures: v_active, equals: 8 * Line + 2 * Line_delta + 8, when: {LDE_EN: 1}}
    - name: PORCTRL
      opcode: C1h
      on_page: bk0
      source: 12.3.2.7
      page: 269
      about: Vertical porches
      params: [{name: VBP, reset: 04h, about: Back porch in lines}, {name: VFP, reset: 02h, about: Front porch in lines}]
      gives:
        - {measures: v_back_porch,  equals: VBP, firmness: recommended}
        - {measures: v_front_porch, equals: VFP, firmness: recommended}
      errata:
        - {printed: "porch settings unused in DE mode in 8.6, but bound to match the host's in 8.6.4", used: a warning where they differ, why: Nothing tells which holds., status: open}
        - {printed: "a back porch without the sync in 8.6.2 and 12.2.31, and with it in 8.6.4", used: VBP without the sync, why: The symbol vbp is without it in all three; Linux's driver sets it so., status: open}
    - name: INVSET
      opcode: C2h
      on_page: bk0
      source: 12.3.2.8
      page: 270
      about: Inversion and the length of a line
      aliases: [INVSEL]
      params:
        - {fixed: {mask: F8h, value: 30h}, fields: [{name: NLINV, bits: 2..0, reset: 0, about: Pattern of the inversion, codes: {0: one dot, 1: two dots, 7: column}}]}
        - {fields: [{name: RTNI, bits: 4..0, reset: 0, about: Fewest clocks in a line, unit: clk, scale: {step: 16, points: {0: 512}}}]}
      errata:
        - {printed: "a reset of 10h, though bits 5 and 4 are printed as 1", used: both bits 1 when written, why: &constant The list of 12.3 prints them so too., status: open}
    - name: RGBCTRL
      opcode: C3h
      on_page: bk0
      source: 12.3.2.9
      page: 271
      about: "Mode, polarities and porches of the RGB input"
      params:
        - fields:
            - {name: DE_HV, bits: 7, reset: 0, about: What marks the picture, codes: {0: DE, 1: HV}}
            - {name: VSP,   bits: 3, reset: 0, measures: vsync_polarity, unit: polarity, values: &low_high {0: negative, 1: positive}}
            - {name: HSP,   bits: 2, reset: 0, measures: hsync_polarity, unit: polarity, values: *low_high}
            - {name: DP,    bits: 1, reset: 0, about: Edge of PCLK that samples, codes: {0: rising, 1: falling}}
            - {name: EP,    bits: 0, reset: 0, measures: de_polarity, unit: polarity, values: {0: positive, 1: negative}, when: {DE_HV: 0}}
        - {name: HBP_HVRGB, reset: 10h, optional: true, about: "Clocks from the start of HS to the picture, in HV mode"}
        - {name: VBP_HVRGB, reset: 08h, about: "Lines from the start of VS to the picture, in HV mode"}
      relations: [{holds: VBP_HVRGB >= 2, when: {DE_HV: 1}}]
      gives:
        - {measures: h_start, equals: HBP_HVRGB, when: {DE_HV: 1}}
        - {measures: v_start, equals: VBP_HVRGB, when: {DE_HV: 1}}
      inferred: >-
        Its back porches are taken to include the sync, as the chart of HV mode in 8.6.4 draws them.
        They may be left off, since DE mode does not use them and by 8.4 the bytes before a break are stored.
      errata:
        - {printed: HBP_HVRGB for both back porches, used: "VBP_HVRGB for the vertical one, with its minimum of 2", why: That line speaks of the vertical sync., status: settled}
    - name: PARCTRL
      opcode: C5h
      on_page: bk0
      source: 12.3.2.10
      page: 272
      about: "Rows of the partial mode, low byte first"
      params:
        - {bytes: 2, fields: [{name: PTSA_LOW, bits: 15..8, reset: 00h}, {name: PTSA_HIGH, bits: 1..0, reset: 0}, {name: PTSA, joins: [PTSA_HIGH, PTSA_LOW], about: First row}]}
        - {bytes: 2, fields: [{name: PTEA_LOW, bits: 15..8, reset: 5Fh}, {name: PTEA_HIGH, bits: 1..0, reset: 3}, {name: PTEA, joins: [PTEA_HIGH, PTEA_LOW], about: Last row}]}
    - {name: SDIR, opcode: C7h, on_page: bk0, source: 12.3.2.11, page: 273, about: Order of the columns, params: [{fields: [{name: SS, bits: 2, reset: 0, role: scan_mirror_horizontal, active: 1, codes: *reversed}]}]}
    - name: PDOSET
      opcode: C8h
      on_page: bk0
      source: 12.3.2.12
      page: 274
      about: Pseudo-dot inversion
      aliases: [PDOTSET]
      params:
        - fields:
            - {name: Z_EN,    bits: 7, reset: 0, about: These settings, codes: {0: enabled, 1: disabled}}
            - {name: Z_SDM1,  bits: 6, reset: 0, about: Dummy source in use, codes: {0: SDUM2, 1: SDUM1}}
            - {name: Z_Gltor, bits: 5, reset: 0, about: Side that is driven first, codes: {0: left, 1: right}}
      errata:
        - {printed: C5h in its table, used: C8h, why: *listed, status: settled}
    - name: COLCTRL
      opcode: CDh
      on_page: bk0
      source: 12.3.2.13
      page: 275
      about: "Polarity of the LED outputs, and how short pixels are read"
      params:
        - fields:
            - {name: INV_LED_PWM, bits: 5, reset: 0, codes: *reversed}
            - {name: INV_LED_ON,  bits: 4, reset: 0, codes: *reversed}
            - {name: MDT, bits: 3,    reset: 0, about: Pins of an 18-bit pixel, codes: {0: a byte each, 1: packed}}
            - {name: EPF, bits: 2..0, reset: 0, about: What fills the missing low bits, codes: {0: own MSB, 1: MSB of green, 2: own LSB, 4: zeros, 5: ones}}
    - name: SECTRL
      opcode: E0h
      on_page: bk0
      source: 12.3.2.14
      page: 276
      about: Enhancement for sunlight
      params: [{fields: [{name: SRE, bits: 4, reset: 0, codes: *switch}, {name: SRE_alpha, bits: 3..0, reset: 0, about: Strength}]}]
    - name: NRCTRL
      opcode: E1h
      on_page: bk0
      source: 12.3.2.15
      page: 277
      about: Noise reduction
      params: [{fields: [{name: NRE, bits: 4, reset: 0, codes: *switch}, {name: NR_md, bits: 1..0, reset: 0, about: Strength}]}]
    - name: SHCTRL
      opcode: E2h
      on_page: bk0
      source: 12.3.2.16
      page: 278
      about: Sharpening
      params: [{fields: [{name: SE, bits: 4, reset: 0, codes: *switch}, {name: Y_gain, bits: 3..0, reset: 0, about: Strength}]}]
      errata:
        - {printed: "SECTRL, which is also the name of E0h", used: SHCTRL, why: Names must differ. This one is written in as a correction in the list of 12.3., status: settled}
    - {name: CCCTRL, opcode: E3h, on_page: bk0, source: 12.3.2.17, page: 279, about: Colour calibration, params: [{fields: [{name: CCE, bits: 0, reset: 0, codes: *switch}]}]}
    - name: SKCTRL
      opcode: E4h
      on_page: bk0
      source: 12.3.2.18
      page: 280
      about: Preservation of skin tones
      params: [{fields: [{name: SKE, bits: 4, reset: 0, codes: *switch}, {name: Skin_ce_mid, bits: 1..0, reset: 0}]}]
    - {name: NVMSETE, opcode: EAh, on_page: bk0, source: 12.3.2.19, page: 281, about: Allows the NVM address to be set, params: [{fields: [{name: ADEN, bits: 0, reset: 0, codes: *switch}]}]}
    - name: CABCCTRL
      opcode: EEh
      on_page: bk0
      source: 12.3.2.20
      page: 282
      about: The LEDON output
      params: [{fields: [{name: LEDPWR_SEL, bits: 4, reset: 0, about: Its high level, codes: {0: VDDI, 1: VDDB}}, {name: LED_ON, bits: 0, reset: 0, codes: *switch}]}]

    - {name: VRHS,  opcode: B0h, on_page: bk1, source: 12.3.3.1, page: 285, about: Amplitude of the source voltage, params: [{name: VRHA, reset: 4Dh, unit: V, scale: {step: 0.0125, points: {00h: 3.5375}}}]}
    - {name: VCOMS, opcode: B1h, on_page: bk1, source: 12.3.3.2, page: 286, about: Common voltage, aliases: [VCOM], params: [{name: VCOM, reset: 40h, unit: V, scale: {step: 0.0125, points: {00h: 0.1}}}]}
    - name: VGHSS
      opcode: B2h
      on_page: bk1
      source: 12.3.3.3
      page: 287
      about: Gate high level
      params:
        - fields:
            - {name: VGHSS, bits: 3..0, reset: 02h, unit: V, values: {00h: 11.5, 01h: 12.0, 02h: 12.5, 03h: 13.0, 04h: 13.5, 05h: 14.0, 06h: 14.5,
                07h: 15.0, 08h: 15.5, 09h: 16.0, 0Ah: 16.5, 0Bh: 17.0, 0Ch: 17.0, 0Dh: 17.0}}
    - {name: TESTCMD, opcode: B3h, on_page: bk1, source: 12.3.3.4, page: 288, about: A test setting that takes 80h, aliases: [TESCMD], params: [{fixed: {mask: 87h, value: 80h}}]}
    - name: VGLS
      opcode: B5h
      on_page: bk1
      source: 12.3.3.5
      page: 289
      about: Gate low level
      params:
        - fixed: {mask: 40h, value: 40h}
          fields:
            - {name: VGLS, bits: 3..0, reset: 07h, unit: V, values: {00h: -7.06, 01h: -7.47, 02h: -7.91, 03h: -8.14, 04h: -8.65, 05h: -8.92, 06h: -9.21, 07h: -9.51,
                08h: -9.83, 09h: -10.17, 0Ah: -10.53, 0Bh: -10.91, 0Ch: -11.31, 0Dh: -11.74, 0Eh: -12.20, 0Fh: -12.69}}
      errata:
        - {printed: "a reset of 07h, though bit 6 is printed as 1", used: that bit 1 when written, why: *constant, status: open}
        - {printed: "codes for -7.06 to -12.69 V, but VGL of -7.6 to -12 V in 7.2", used: every code, why: Its section restricts none., status: open}
    - {name: VRHDV, opcode: B6h, on_page: bk1, source: "12.3", page: 258, about: A voltage that is only listed, params: [{fixed: {mask: 80h, value: 00h}, fields: [{name: VRH_DV, bits: 6..0}]}]}
    - name: PWCTRL1
      opcode: B7h
      on_page: bk1
      source: 12.3.3.6
      page: 290
      about: Bias currents
      aliases: [PWCTLR1]
      params:
        - fields:
            - {name: AP,   bits: 7..6, reset: 2, about: Gamma amplifiers, codes: &bias {0: "off", 1: least, 2: middle, 3: most}}
            - {name: APIS, bits: 3..2, reset: 3, about: Input stage of the source amplifiers, codes: *bias}
            - {name: APOS, bits: 1..0, reset: 0, about: Their output stage, codes: *bias}
    - name: PWCTRL2
      opcode: B8h
      on_page: bk1
      source: 12.3.3.7
      page: 291
      about: Analogue supplies
      aliases: [PWCTLR2]
      params:
        - fields:
            - {name: AVDD, bits: 5..4, reset: 2, unit: V, values: {0: 6.2, 1: 6.4, 2: 6.6, 3: 6.8}}
            - {name: AVCL, bits: 1..0, reset: 1, unit: V, values: {0: -4.4, 1: -4.6, 2: -4.8, 3: -5.0}}
    - name: PWCTRL3
      opcode: B9h
      on_page: bk1
      source: 12.3.3.8
      page: 292
      about: Cells of the source pumps
      params:
        - fields:
            - {name: SVPO_PUM, bits: 5..4, reset: 2, values: &cells {0: 4, 1: 5, 2: 6, 3: 7}}
            - {name: SVNO_PUM, bits: 1..0, reset: 1, values: *cells}
      errata:
        - {printed: B8H at the head of its table, used: B9h, why: *listed, status: settled}
    - name: PCLKS1
      opcode: BAh
      on_page: bk1
      source: 12.3.3.9
      page: 293
      about: Clocks of pumps 4 and 1
      params:
        - fields:
            - {name: STP4CKS, bits: 5..4, reset: 2, unit: MHz, values: &outer_pumps {0: 3.3, 1: 4.0, 2: 2.5, 3: 6.0}}
            - {name: STP1CKS, bits: 1..0, reset: 2, unit: MHz, values: *outer_pumps}
    - name: PCLKS2
      opcode: BBh
      on_page: bk1
      source: 12.3.3.10
      page: 294
      about: Clock of the source pump
      params: [{fields: [{name: SBSTCKS, bits: 1..0, reset: 2, unit: MHz, values: {0: 5.0, 1: 6.7, 2: 8.0, 3: 10}}]}]
    - name: PCLKS3
      opcode: BCh
      on_page: bk1
      source: 12.3.3.11
      page: 295
      about: Clocks of pumps 3 and 2
      params:
        - fields:
            - {name: STP3CKS,  bits: 5..4, reset: 2, unit: MHz, values: &inner_pumps {0: 2.5, 1: 3.3, 2: 4.0, 3: 5.0}}
            - {name: STP2CKS,  bits: 3..2, reset: 0, about: For VGHP, unit: MHz, values: *inner_pumps}
            - {name: STP2SCKS, bits: 1..0, reset: 2, about: For VGHS, unit: MHz, values: *inner_pumps}
    - name: SPD1
      opcode: C1h
      on_page: bk1
      source: 12.3.3.12
      page: 296
      about: Pre-drive of the sources from ground to VDD
      aliases: [PDR1]
      inferred: &range Only the range and the step are printed. Code 0 is taken as the low end.
      params:
        - {fixed: {mask: F0h, value: 70h}, fields: [{name: T2D, bits: 3..0, reset: 5, unit: us, scale: {step: 0.2, points: {00h: 0, 0Fh: 3}}}]}
    - name: SPD2
      opcode: C2h
      on_page: bk1
      source: 12.3.3.13
      page: 297
      about: Pre-drive of the sources from VDD to twice that
      aliases: [PDR2]
      inferred: *range
      params:
        - fixed: {mask: F0h, value: 70h}
          fields:
            - {name: T3D, bits: 3..0, reset: 5, unit: us, values: {00h: 4, 01h: 4.8, 02h: 5.6, 03h: 6.4, 04h: 7.2, 05h: 8, 06h: 8.8, 07h: 9.6, 08h: 10.4, 09h: 11.2, 0Ah: 12}}
      errata:
        - {printed: C1H at the head of its table, used: C2h, why: *listed, status: settled}
    - name: MIPISET1
      opcode: D0h
      on_page: bk1
      source: 12.3.3.14
      page: 298
      about: Reporting of DSI errors
      params:
        - fixed: {mask: F4h, value: 80h}
          fields:
            - {name: EOT_EN,  bits: 3,    reset: 0, about: Reports errors of the closing packet, codes: *switch}
            - {name: ERR_SEL, bits: 1..0, reset: 0, about: Errors that raise ERR, codes: {0: none, 1: CRC, 2: ECC, 3: CRC and ECC}}
      errata:
        - {printed: "a reset of 00h, though bit 7 is printed as 1", used: that bit 1 when written, why: *constant, status: open}
    - name: MIPISET2
      opcode: D1h
      on_page: bk1
      source: 12.3.3.15
      page: 299
      about: "Time-outs of the DSI low-power mode, in steps whose size is not printed"
      params:
        - fields:
            - {name: Mpc_tlpx1, bits: 7..4, reset: {power: 3, hardware: 0, software: 0}}
            - {name: Mpc_tlpx0, bits: 3..0, reset: {power: 1, hardware: 0, software: 0}}
        - {fields: [{name: Mpc_txtimeadj, bits: 7..4, reset: 0}, {name: Mpc_tlpx2, bits: 3..0, reset: 3}]}
        - {fields: [{name: Mpc_ttago,  bits: 3..0, reset: 4, about: A code above 13 acts as 13}]}
        - {fields: [{name: Mpc_ttaget, bits: 3..0, reset: 5}]}
    - name: MIPISET3
      opcode: D2h
      on_page: bk1
      source: 12.3.3.16
      page: 301
      about: Time-out of the DSI turnaround
      params: [{fixed: {mask: 30h, value: 30h}, fields: [{name: Phy_ttasure, bits: 3..0, reset: 1}]}]
    - name: MIPISET4
      opcode: D3h
      on_page: bk1
      source: 12.3.3.17
      page: 302
      about: Delays of the DSI lanes
      inferred: Only the step is printed. Code 0 is taken as no delay.
      params:
        - {fields: [{name: PHY_CSK, bits: 2..0, reset: 0, about: Clock, unit: ps, values: &skew {0: 0, 1: 200, 2: 400, 3: 600, 4: 800, 5: 1000, 6: 1200, 7: 1400}}]}
        - fields:
            - {name: PHY_dsk1, bits: 6..4, reset: 0, about: Lane 1, unit: ps, values: *skew}
            - {name: PHY_dsk0, bits: 2..0, reset: 0, about: Lane 0, unit: ps, values: *skew}
      errata:
        - {printed: a 1 in bit 4 of the first byte, used: a free bit, why: "The list of 12.3 leaves it free, and it resets to 0.", status: open}

    - {name: NVMEN,   opcode: C8h, on_page: bk3, source: "12.3", page: 258, about: Unlocks the NVM, params: [{key: 77h}, {key: 01h}, {key: EEh}, {key: 04h}]}
    - {name: NVMSET,  opcode: CAh, on_page: bk3, source: "12.3", page: 258, about: Address and data for the NVM, params: [{bytes: 2, fields: [{name: PA, bits: 9..0}]}, {name: PDIN}]}
    - {name: PROMACT, opcode: CCh, on_page: bk3, source: "12.3", page: 259, about: Programs the NVM, params: [{key: AAh}]}

unknown:
  Start-up code: None is printed. Voltages and gamma depend on the glass.
  Gate signals: No command for the timing of the 32 gate outputs is printed.
  Wait after SLPOUT: None is printed. Its page repeats the 120 ms that SLPIN takes.
  16-bit serial bus: 8.3 describes it, but no table gives its timing.
