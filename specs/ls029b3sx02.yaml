# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: Sharp
  model: LS029B3SX02
  revision: LCY-1316305A
  date: 2016-03-17
  about: 2.89-inch 1440 x 1440 module with a MIPI DSI input in video mode

revisions:
  - {version: LCY-1316305A, date: 2016-03-17, changes: First edition}

physical:
  - source: 3 Mechanical Specification
    page: 7
    rows:
      - name: Diagonal
        measures: diagonal
        typ: 73.406
        unit: mm
        errata:
          - {answers: [geometry], numbers: [73.406], printed: 73.406 mm, used: as printed, why: It is the rounded 2.89 inches in millimetres. The active area makes 73.31 mm., status: settled}
      - {name: Diagonal in inches, measures: diagonal,      typ: 2.89,  unit: inch}
      - {name: Active width,       measures: active_width,  typ: 51.84, unit: mm}
      - {name: Active height,      measures: active_height, typ: 51.84, unit: mm}
      - {name: Columns,            measures: columns,       fixed: 1440}
      - {name: Rows,               measures: rows,          fixed: 1440}
      - {name: Pitch x,            measures: pitch_x,       typ: 3 * 0.012, unit: mm, when: the three dots of a pixel}
      - {name: Pitch y,            measures: pitch_y,       typ: 0.036, unit: mm}
      - {name: Width,                                       typ: 54.24, unit: mm, when: without the cable}
      - {name: Height,                                      typ: 59.02, unit: mm, when: without the cable}
      - {name: Depth,                                       typ: 1.365, unit: mm, when: without the cable}
      - {name: Weight,                                      typ: 7,     unit: g}
    facts:
      Technology: CG silicon TFT, with the driver R63423 on the glass
      Colour filter: RGB vertical stripe
      Display mode: Transmissive, normally black, New Mode2
      Drive: DC, by column
      Colours: 16777216, from 8 bits each
      Still pictures: Two hours at most

link:
  source: 8-3 Display timing
  page: 19
  kind: dsi
  lanes: 4
  bits: 8
  about: Port A. The connector has a second port, for which no timing is given.

connectors:
  main:
    source: 5 Input Terminal Names and Functions
    page: 9
    about: Board to board
    part: JAE WP7B-P040VA1
    mate: JAE WP7B-S040VA1
    pins:
      - {pin: 1,  name: DSIA_D3_N,  io: input,         signal: pair_minus}
      - {pin: 2,  name: DSIA_D3_P,  io: input,         signal: pair_plus}
      - {pin: 3,  name: DSIA_D0_N,  io: bidirectional, signal: pair_minus}
      - {pin: 4,  name: DSIA_D0_P,  io: bidirectional, signal: pair_plus}
      - {pin: 5,  name: DSIA_CLK_N, io: input,         signal: pair_minus}
      - {pin: 6,  name: DSIA_CLK_P, io: input,         signal: pair_plus}
      - {pin: 7,  name: DSIA_D1_N,  io: input,         signal: pair_minus}
      - {pin: 8,  name: DSIA_D1_P,  io: input,         signal: pair_plus}
      - {pin: 9,  name: DSIA_D2_N,  io: input,         signal: pair_minus}
      - {pin: 10, name: DSIA_D2_P,  io: input,         signal: pair_plus}
      - {pin: 11, name: DSIB_D2_P,  io: input,         about: &port_b "Port B, which is grounded when one port is used"}
      - {pin: 12, name: DSIB_D2_N,  io: input,         about: *port_b}
      - {pin: 13, name: DSIB_D1_P,  io: input,         about: *port_b}
      - {pin: 14, name: DSIB_D1_N,  io: input,         about: *port_b}
      - {pin: 15, name: DSIB_CLK_P, io: input,         about: *port_b}
      - {pin: 16, name: DSIB_CLK_N, io: input,         about: *port_b}
      - {pin: 17, name: DSIB_D0_P,  io: bidirectional, about: *port_b}
      - {pin: 18, name: DSIB_D0_N,  io: bidirectional, about: *port_b}
      - {pin: 19, name: DSIB_D3_P,  io: input,         about: *port_b}
      - {pin: 20, name: DSIB_D3_N,  io: input,         about: *port_b}
      - {pin: 21, name: EN1PORT,    io: input,  strap: {low: two ports, high: one port}}
      - {pin: 22, name: AVDD,       io: power,  supply: AVDD}
      - {pin: 23..24, name: VDDI,   io: power,  supply: VDDI}
      - {pin: 25, name: EXCK,       io: input,  about: Unused clock; ground it}
      - {pin: 26..28, name: GND,    io: ground}
      - {pin: 29, name: RESX,       io: input,  signal: reset,   about: Active low}
      - {pin: 30, name: FTE,        io: output, signal: tearing, may_float: true, about: Unused; leave it open}
      - {pin: 31, name: Sync,       io: output, may_float: true, about: Unused; leave it open}
      - {pin: 32, name: LEDPWM,     io: output, may_float: true, about: Dims the board's LED driver}
      - {pin: 33..35, name: AGND,   io: ground}
      - {pin: 36, name: AVEE,       io: power,  supply: AVEE}
      - {pin: 37..38, name: LED_CA1..LED_CA2, io: power, signal: led_cathode}
      - {pin: 39..40, name: LED_AN1..LED_AN2, io: power, signal: led_anode}

absolute:
  - source: 6 Absolute Maximum Ratings
    page: 11
    rows:
      - {symbol: AVDD, name: Positive analogue supply,  min: -0.3, max: +6.5, unit: V, when: Ta = 25 °C}
      - {symbol: AVEE, name: Negative analogue supply,  min: -6.5, max: +0.3, unit: V, when: Ta = 25 °C}
      - {symbol: VDDI, name: Logic supply,              min: -0.3, max: +5.5, unit: V, when: Ta = 25 °C}
      - {symbol: Tstg, measures: storage_temperature,   min: -30,  max: +70,  unit: °C}
      - {symbol: Topr, measures: operating_temperature, min: -20,  max: +60,  unit: °C}
      - {symbol: ILED, name: LED current,                          max: 25,   unit: mA, when: Ta = 25 °C}
      - {name: Humidity,             max: 95,   unit: "%RH", when: "Ta <= 40 °C, not condensing"}
      - {name: Wet bulb temperature, max: < 39, unit: °C,    when: Ta > 40 °C}
    facts:
      Derating: The chart allows 25.0 mA up to 50 °C, then falls in a line to 8.50 mA at 85 °C

electrical:
  - source: 7-1 TFT-LCD Panel Driving Section
    page: 12
    when: Ta = 25 °C
    rows:
      - {symbol: VDDI, name: Logic supply,             min: 1.70, typ: 1.80, max: 1.9,  unit: V, when: with its ripple}
      - {symbol: AVDD, name: Positive analogue supply, min: 5.3,  typ: 5.5,  max: 6.0,  unit: V, when: with its ripple}
      - {symbol: AVEE, name: Negative analogue supply, min: -6.0, typ: -5.5, max: -5.3, unit: V, when: with its ripple}
      - {symbol: VIL,  name: Input low level,    min: 0,        max: 0.3 VDDI, unit: V}
      - {symbol: VIH,  name: Input high level,   min: 0.7 VDDI, max: VDDI,     unit: V}
      - {symbol: IIL,  name: Input low current,  min: -10,                     unit: µA}
      - {symbol: IIH,  name: Input high current,                max: 10,       unit: µA}
      - {symbol: VOL,  name: Output low level,   min: 0,        max: 0.2 VDDI, unit: V, when: IOL = +0.1 mA}
      - {symbol: VOH,  name: Output high level,  min: 0.8 VDDI, max: VDDI,     unit: V, when: IOH = -0.1 mA}
      - {symbol: IVDDIO, name: Current of VDDI,           typ: 33,  max: 65, unit: mA, when: "two ports at 120 Hz; typical on a grey ramp, most on random dots"}
      - {symbol: IVSP,   name: Current of AVDD,           typ: 20,  max: 40, unit: mA, when: "two ports at 120 Hz; typical on a grey ramp, most on a checker of dots"}
      - {symbol: IVSN,   name: Current of AVEE, min: -30, typ: -12,          unit: mA, when: "two ports at 120 Hz; typical on a grey ramp, most on random dots"}
  - source: 8-1 MIPI DC characteristics, Table 6
    page: 13
    when: &phy IOVCC = 1.65 to 1.95 V
    rows:
      - {symbol: VIDTH,                 name: Differential high threshold,                max: 70,   unit: mV}
      - {symbol: VIDTL,                 name: Differential low threshold,  min: -70,                 unit: mV}
      - {symbol: VILHS,                 name: High-speed input low level,  min: -40,                 unit: mV}
      - {symbol: VIHHS,                 name: High-speed input high level,                max: 460,  unit: mV}
      - {symbol: VCMRX(DC), key: VCMRX, name: High-speed common mode,      min: 70,       max: 330,  unit: mV}
      - {symbol: ZID,                   name: Differential impedance,      typ: 100,                 unit: ohm, when: without the wiring on the glass}
      - {symbol: VIL,   key: VIL_LP,    name: Low-power input low level,   min: -50,      max: 550,  unit: mV}
      - {symbol: VIH,   key: VIH_LP,    name: Low-power input high level,  min: 880,      max: 1350, unit: mV}
      - {symbol: ILEAK,                 name: Leakage,                     min: -10,      max: 10,   unit: µA,  when: Vin = -50 to 1350 mV}
      - {symbol: VOL,   key: VOL_LP,    name: Low-power output low level,  min: -50,      max: 50,   unit: mV}
      - {symbol: VOH,   key: VOH_LP,    name: Low-power output high level, min: 1.1, typ: 1.2, max: 1.3, unit: V}
      - {symbol: ZOLP,                  name: Low-power output impedance,  min: 110,                 unit: ohm, when: "at 1.80 V, without the wiring on the glass"}
      - {symbol: VILCD,                 name: Contention low threshold,                   max: 200,  unit: mV}
      - {symbol: VIHCD,                 name: Contention high threshold,   min: 450,                 unit: mV}

backlight:
  - source: 7-2 Back Light Driving Section
    page: 12
    when: Ta = 25 °C
    rows:
      - {symbol: VLED, name: LED voltage, typ: 2.9,   max: 3.2, unit: V,  when: each LED}
      - {symbol: ILED, name: LED current, typ: 11,    max: 20,  unit: mA}
      - {symbol: WLED, name: LED power,   typ: 255.2,           unit: mW, equals: 8 * VLED * ILED}
      - {name: LEDs, fixed: 8}

ac:
  - source: 8-1 MIPI AC characteristics, Table 7
    page: 15
    when: *phy
    rows:
      - {symbol: fDSICLK, name: Frequency of the DSI clock, min: 100, max: 500,  unit: MHz}
      - {symbol: tCLKP,   name: Period of the DSI clock,    min: 2,   max: 10,   unit: ns}
      - {symbol: UI,      name: One bit on a lane,          min: 1,   max: 5,    unit: ns, inferred: Figure 5 makes it half of tCLKP.}
      - {symbol: tDSIR,   measures: lane_rate,              min: 200, max: 1000, unit: Mbps}
      - {symbol: tSETUP, key: tSETUP_UI, name: Data to clock, min: 0.15, unit: UI}
      - {symbol: tSETUP, key: tSETUP,    name: Data to clock, min: 0.15, unit: ns}
      - {symbol: tHOLD,  key: tHOLD_UI,  name: Clock to data, min: 0.15, unit: UI}
      - {symbol: tHOLD,  key: tHOLD,     name: Clock to data, min: 0.15, unit: ns}
    facts:
      Slow clocks: Below 125 MHz, the driver's stored settings must change to suit THS-PREPARE + THS-ZERO
  - source: 8-1 MIPI AC characteristics, Table 8
    page: 16
    when: *phy
    rows:
      - {symbol: THS-PREPARE,            name: LP-00 before a burst,          min: 40 ns + 4 UI, max: 85 ns + 6 UI, unit: ns}
      - {symbol: THS-PREPARE+THS-ZERO,   name: LP-00 and HS-0 before a burst, min: 145 ns + 10 UI,                  unit: ns}
      - {symbol: THS-TRAIL,              name: Trail of a burst,              min: 60 ns + 4 UI,                    unit: ns}
      - {symbol: THS-TRAIL, key: THS_TRAIL_UI, name: Trail of a burst,        min: 8,                               unit: UI}
      - {symbol: THS-EXIT,               name: LP-11 after a burst,           min: 100,                             unit: ns}
      - {symbol: TLPX,                   name: Any low-power state,           min: 50,                              unit: ns}
      - {key: TLPX_ratio,                name: TLPX of the host over that of the panel, min: 2/3, max: 3/2}
      - {symbol: TCLK-POST,              name: Clock after the data,          min: 60 ns + 52 UI,                   unit: ns}
      - {symbol: TCLK-PREPARE+TCLK-ZERO, name: LP-00 and HS-0 before the clock, min: 300,                           unit: ns}
      - {symbol: TCLK-PRE,               name: Clock before the data,         min: 8,                               unit: UI}
      - {symbol: TCLK-PREPARE,           name: LP-00 before the clock,        min: 38,           max: 95,           unit: ns}
      - {symbol: TCLK-TRAIL,             name: Trail of the clock,            min: 60,                              unit: ns}
      - {symbol: TEOT,                   name: Start of the trail to LP-11,                      max: 105 ns + 12 UI, unit: ns}
      - {symbol: TLPTX1,                 name: Low-power period of the panel, typ: 32,                              unit: UI, when: the clock lane runs}
    facts:
      TLPTX2: Four periods of the panel's oscillator, while the clock lane is off
      Turnaround: TTA-GO is 4 TLPTX, TTA-SURE is 1 to 2 TLPTX, and TTA-GET is 5 TLPTX
      Long TCLK-POST: Above 512 UI, the driver finishes its work before the clock stops

timings:
  plain-60:
    source: 8-3 Display timing, Table 11
    page: 19
    about: 60 Hz, not compressed
    sync: hv
    straps: {EN1PORT: high}
    rows:
      - {symbol: HS+HBP, measures: h_start,       fixed: 24,   unit: Pixel}
      - {symbol: HAdr,   measures: h_active,      fixed: 1440, unit: Pixel}
      - {symbol: HFP,    measures: h_front_porch, fixed: 24,   unit: Pixel}
      - {symbol: VS,     measures: v_sync,        fixed: 1,    unit: H}
      - {symbol: VFP,    measures: v_front_porch, fixed: 8,    unit: H}
      - {symbol: VBP,    measures: v_back_porch,  fixed: 7,    unit: H}
      - {symbol: VAdr,   measures: v_active,      fixed: 1440, unit: H}
      - {measures: frame_rate,  min: (58.2),   typ: 60,      max: (61.8),   unit: Hz}
      - {measures: line_period, min: (11.103), typ: 11.446,  max: (11.790), unit: us}
      - {measures: lane_rate,   min: (756.6),  typ: (780.0), max: (803.4),  unit: Mbps}
  compressed-90:
    source: 8-3 Display timing, Table 12
    page: 19
    about: 90 Hz, as the link carries it once a TC358860XBG has compressed it to half; it needs the command of Table 14
    sync: hv
    straps: {EN1PORT: high}
    rows:
      - {symbol: HS+HBP, measures: h_start,       fixed: 20,   unit: Pixel}
      - symbol: HAdr
        measures: h_active
        fixed: 720
        unit: Pixel
        errata: &half
          - {answers: [geometry], numbers: [720, 1440], printed: "720 pixels, on a panel of 1440", used: as printed, why: Each 24 bits on the link hold two pixels., status: settled}
      - {symbol: HFP,    measures: h_front_porch, fixed: 38,   unit: Pixel}
      - {symbol: VS,     measures: v_sync,        fixed: 2,    unit: H}
      - {symbol: VFP,    measures: v_front_porch, fixed: 8,    unit: H}
      - {symbol: VBP,    measures: v_back_porch,  fixed: 6,    unit: H}
      - {symbol: VAdr,   measures: v_active,      fixed: 1440, unit: H}
      - {measures: frame_rate,  min: (87.3),   typ: 90,      max: (92.7),   unit: Hz}
      - measures: line_period
        min: (7.092)
        typ: 7.31
        max: (7.552)
        unit: us
        errata:
          - {answers: [total], printed: {min: (7.092), typ: 7.31, max: (7.552), unit: us}, used: {min: "-", typ: "-", max: "-"}, why: "90 Hz and 612.0 Mbps both make a line of 7.63 us, beyond this maximum. Their own ranges limit the line.", status: settled}
      - {measures: lane_rate,   min: (593.6),  typ: (612.0), max: (630.4),  unit: Mbps}
  compressed-120:
    source: 8-3 Display timing, Table 13
    page: 20
    about: 120 Hz, as the link carries it once a TC358860XBG has compressed it to half; it needs the command of Table 14
    sync: hv
    straps: {EN1PORT: high}
    rows:
      - {symbol: HS+HBP, measures: h_start,       fixed: 20,   unit: Pixel}
      - {symbol: HAdr,   measures: h_active,      fixed: 720,  unit: Pixel, errata: *half}
      - {symbol: HFP,    measures: h_front_porch, fixed: 38,   unit: Pixel}
      - {symbol: VS,     measures: v_sync,        fixed: 2,    unit: H}
      - {symbol: VFP,    measures: v_front_porch, fixed: 8,    unit: H}
      - {symbol: VBP,    measures: v_back_porch,  fixed: 6,    unit: H}
      - {symbol: VAdr,   measures: v_active,      fixed: 1440, unit: H}
      - {measures: frame_rate,  min: (118.8),  typ: 120,     max: (121.2),  unit: Hz}
      - {measures: line_period, min: (5.663),  typ: 5.721,   max: (5.778),  unit: us}
      - {measures: lane_rate,   min: (807.8),  typ: (816.0), max: (824.1),  unit: Mbps}

power_sequence:
  - source: 8-2 Reset Timing Characteristics
    page: 18
    rows:
      - {symbol: tRT, key: tRT_asleep, name: Recovery from a reset, max: 10,  unit: ms, when: sleep = in}
      - {symbol: tRT, key: tRT_awake,  name: Recovery from a reset, max: 120, unit: ms, when: sleep = out}
      - {symbol: tDSTB, name: Reset pulse that ends deep standby,   min: 3,   unit: ms}
      - {name: Reset to any command,                                min: 10,  unit: ms}
      - name: Reset to sleep out
        min: 120
        unit: ms
        errata:
          - printed: {min: 120, unit: ms}
            used: 120 ms, with a warning down to 10 ms
            other: {min: 10}
            why: Table 15 sends sleep out 10 ms after the reset.
            status: open
    facts:
      Short pulses: A low one below 5 us is ignored, one above 9 us resets, and one between them starts a reset
      Spikes: A high one below 20 ns does not break a reset pulse
  - source: 9-1 Power on sequence
    page: 22
    rows:
      - {name: Rise time of AVDD and AVEE, min: "> 0.2", unit: ms}
      - {name: Sleep out to video,         min: 100,     unit: ms, firmness: recommended}
      - {name: Display on to backlight,    min: 40,      unit: ms, firmness: recommended}
    facts:
      Commands at power on: Sleep out (11h), then video, then display on (29h); both are DCS packets of type 05h
      Compression: For 90 and 120 Hz, Table 14 adds the generic long write EBh 82h 00h at the step of sleep out
  - source: 9-2 Power off sequence
    page: 23
    rows:
      - {name: Fall time of AVDD and AVEE, min: "> 0.2", unit: ms}
      - {name: Display off to sleep in,    min: 1,       unit: frames, firmness: recommended}
      - {measures: sleep_time,             min: 4,       unit: frames, firmness: recommended}
    facts:
      Commands at power off: Display off (28h), then sleep in (10h); both are DCS packets of type 39h
    errata:
      - {printed: "waits called tPOFF1, tPOFF2 and thAVP in Table 16, with no values", used: tl and tm of Figure 11, why: They stand at the same steps., status: settled}

waits:
  - {symbol: tRW,  after: RESX.fall,  before: RESX.rise,                  min: 10 us,    source: 8-2 Reset Timing Characteristics, page: 18}
  - {symbol: ta,   after: VDDI.on,    before: AVDD.on,      needed: true, min: "> 0 ms", source: &power_on 9-1 Power on sequence, page: 22}
  - {symbol: tb,   after: AVDD.on,    before: AVEE.on,      needed: true, min: "> 1 ms", source: *power_on, page: 22}
  - {symbol: tC-1, after: AVEE.on,    before: RESX.rise,    needed: true, min: 10 ms,    source: *power_on, page: 22}
  - {symbol: tC-2, after: RESX.rise,  before: RESX.fall,                  min: 20 us,    source: *power_on, page: 22, firmness: recommended}
  - {symbol: td,   after: RESX.fall,  before: RESX.rise,                  min: 20 us,    source: *power_on, page: 22, firmness: recommended}
  - {              after: RESX.rise,  before: video.on,     needed: true, min: 110 ms,   source: *power_on, page: 22, firmness: recommended, inferred: It is the 10 ms before sleep out plus the 100 ms after it.}
  - {              after: video.on,   before: backlight.on, needed: true, min: 40 ms,    source: *power_on, page: 22, firmness: recommended, inferred: "The 40 ms count from display on, which follows the start of video."}
  - {              after: video.off,  before: AVEE.off,     needed: true,                source: &power_off 9-2 Power off sequence, page: 23}
  - {symbol: tl,   after: AVEE.off,   before: AVDD.off,     needed: true, min: "> 1 ms", source: *power_off, page: 23}
  - {symbol: tm,   after: AVDD.off,   before: RESX.fall,                  min: 0 ms,     source: *power_off, page: 23, firmness: recommended, inferred: "The figure asks for more than 0 ms, but also dashes RESX falling with AVDD."}
  - {symbol: tn,   after: RESX.fall,  before: VDDI.off,     needed: true, min: 0 ms,     source: *power_off, page: 23}
  - {              after: AVDD.off,   before: VDDI.off,     needed: true,                source: *power_off, page: 23}

optical:
  - source: 11 Optical Characteristic
    page: 25
    when: "VDDI = 1.8 V, AVDD = 5.5 V, AVEE = -5.5 V, ILED = 11 mA, Ta = 25 °C"
    rows:
      - {symbol: CR, measures: contrast, min: 770, typ: 1100}
      - {symbol: τr+τd, key: response_time, measures: response_time, typ: 10, unit: ms}
      - {measures: white_x, min: 0.240, typ: 0.290, max: 0.340}
      - {measures: white_y, min: 0.265, typ: 0.315, max: 0.365}
      - {measures: red_x,   min: 0.615, typ: 0.665, max: 0.715}
      - {measures: red_y,   min: 0.260, typ: 0.310, max: 0.360}
      - {measures: green_x, min: 0.210, typ: 0.260, max: 0.310}
      - {measures: green_y, min: 0.545, typ: 0.595, max: 0.645}
      - {measures: blue_x,  min: 0.095, typ: 0.145, max: 0.195}
      - {measures: blue_y,  min: 0.045, typ: 0.095, max: 0.145}
      - {name: Viewing angle, min: 80, unit: deg, when: "in each of four directions, CR > 10"}
      - {symbol: L,  measures: luminance,  min: 210, typ: 300, unit: cd/m2}
      - {symbol: U,  measures: uniformity, min: 70,            unit: "%", when: over nine points}
      - {symbol: S,  measures: gamut,                typ: 75,  unit: "%"}
      - {symbol: γ,  key: gamma, name: Gamma, min: 1.8, typ: 2.2, max: 2.6}
      - {symbol: F,  name: Flicker ratio,  max: 30, unit: "%", when: at 57 to 63 Hz}
      - {symbol: CT, measures: cross_talk, max: 5,  unit: "%", when: on grey 128}

grids:
  colours:
    source: 10 Input Signals, Table 17
    page: 24
    about: The data of the basic colours and of the ends of the grey scales
    columns: [R, G, B]
    rows:
      - {name: Black,     cells: [0x00, 0x00, 0x00]}
      - {name: Blue,      cells: [0x00, 0x00, 0xFF]}
      - {name: Green,     cells: [0x00, 0xFF, 0x00]}
      - {name: Cyan,      cells: [0x00, 0xFF, 0xFF]}
      - {name: Red,       cells: [0xFF, 0x00, 0x00]}
      - {name: Magenta,   cells: [0xFF, 0x00, 0xFF]}
      - {name: Yellow,    cells: [0xFF, 0xFF, 0x00]}
      - {name: White,     cells: [0xFF, 0xFF, 0xFF]}
      - {name: Red 0,     cells: [0x00, 0x00, 0x00]}
      - {name: Red 1,     cells: [0x01, 0x00, 0x00]}
      - {name: Red 2,     cells: [0x02, 0x00, 0x00]}
      - {name: Red 253,   cells: [0xFD, 0x00, 0x00]}
      - {name: Red 254,   cells: [0xFE, 0x00, 0x00]}
      - {name: Red 255,   cells: [0xFF, 0x00, 0x00]}
      - {name: Green 0,   cells: [0x00, 0x00, 0x00]}
      - {name: Green 1,   cells: [0x00, 0x01, 0x00]}
      - {name: Green 2,   cells: [0x00, 0x02, 0x00]}
      - {name: Green 253, cells: [0x00, 0xFD, 0x00]}
      - {name: Green 254, cells: [0x00, 0xFE, 0x00]}
      - {name: Green 255, cells: [0x00, 0xFF, 0x00]}
      - {name: Blue 0,    cells: [0x00, 0x00, 0x00]}
      - {name: Blue 1,    cells: [0x00, 0x00, 0x01]}
      - {name: Blue 2,    cells: [0x00, 0x00, 0x02]}
      - {name: Blue 253,  cells: [0x00, 0x00, 0xFD]}
      - {name: Blue 254,  cells: [0x00, 0x00, 0xFE]}
      - {name: Blue 255,  cells: [0x00, 0x00, 0xFF]}

reliability:
  - source: 12 Reliability
    page: 29
    tests:
      - number: 1
        name: High temperature storage
        kind: heat
        powered: false
        conditions: {high_temperature: 80 °C, duration: 200 h}
        errata:
          - {answers: [rating], numbers: [80, 70], printed: "80 °C, against a storage rating of 70 °C", used: both as printed, why: A sample that is tested beyond its rating may be damaged., status: open}
      - {number: 2, name: Low temperature storage, kind: cold, powered: false, conditions: {low_temperature: -30 °C, duration: 200 h}}
      - number: 3
        name: High temperature operation
        kind: heat
        powered: true
        conditions: {high_temperature: 70 °C, duration: 120 h}
        errata:
          - {answers: [rating], numbers: [70, 60], printed: "70 °C, against an operating rating of 60 °C", used: both as printed, why: A sample that is tested beyond its rating may be damaged., status: open}
      - {number: 4, name: Low temperature operation,     kind: cold,      powered: true, conditions: {low_temperature: -20 °C, duration: 120 h}}
      - {number: 5, name: High temperature and humidity, kind: damp_heat, powered: true, conditions: {high_temperature: 50 °C, humidity: 90 %RH, duration: 120 h}, about: Not condensing}
      - {number: 6, name: Thermal shock, kind: thermal_cycling, conditions: {low_temperature: -20 °C, high_temperature: 70 °C, dwell: 30 min, cycles: 10}}
      - {number: 7, name: ESD,           kind: esd, powered: false, conditions: {voltage: 200 V, capacitance: 200 pF, resistance: 0 ohm, repeats: 1}, about: "Of either sign, by contact with each pin"}
      - {number: 8, name: Vibration in carton, kind: vibration, conditions: {acceleration: 1 G, low_frequency: 5 Hz, high_frequency: 50 Hz, cycle_time: 3 min, directions: 3}, about: "A stroke of 20 to 0.2 mm; 60 min up and down, and 15 min on each other axis"}
      - {name: Drop in carton, kind: drop, conditions: {height: 75 cm, corners: 1, edges: 3, faces: 6}}

packing:
  - source: 14 Forwarding form
    page: 30
    rows:
      - {name: Boxes in a stack, max: 8}
      - {name: Panels per box, fixed: 480}
      - {name: Box length, typ: 580, unit: mm}
      - {name: Box width,  typ: 365, unit: mm}
      - {name: Box height, typ: 279, unit: mm}
      - {name: Box weight, typ: 9.3, unit: kg}
      - {name: Warehouse temperature, min: 0, max: 40, unit: °C}
      - {name: Warehouse humidity,            max: 60, unit: "%RH", when: Ta = 40 °C}
    facts:
      Shelf life: About three months

unknown:
  Pixel clock: No row gives it. The typical lane rates make 130, 102 and 136 MHz.
  Horizontal sync: Only its sum with the back porch is given.
  Two ports: The currents are given for two ports, but no timing is.
  Commands: Those beyond the two sequences are in the datasheet of the driver.
  LED strings: Eight LEDs share two pairs of pins, and nothing says how.
