# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet of NHD-2.4-240320AF-CSXP.
format: 1
panel:
  vendor: Newhaven Display
  model: NHD-2.4-240320AF
  revision: 2A
  date: 2023-09-19
  about: 2.4-inch 240 x 320 IPS module with an ST7789VI
  errata:
    - {printed: "a dash as the revision of the document, and 2A on the drawing and the label", used: 2A, why: It is the only revision that has a name., status: settled}

revisions:
  - {version: 2A, date: 2023-09-19, changes: First issue}

constants: {GND: 0 V}

# Its tables for the 8080 bus, the reset and the power sequence are the controller's, value for value.
controller:
  name: ST7789V
  source: Controller Information
  page: 7
  inferred: The chip is an ST7789VI, taken to have the commands of the ST7789V; the example code uses only those. The glass is taken to be inverted because the example sends INVON for it.
  about: Its 8080 bus has only the widths 8 and 16
  buses: [i8080, spi3]
  glass: {columns: 240, rows: 320, column_offset: 0, row_offset: 0, inverted: true}
  required:
    - {command: INVON, source: Example Initialization Code, page: 12, about: The IPS glass shows a negative without it, firmness: recommended}

buses:
  spi3:
    source: 3-line Serial interface Timing Characteristics
    page: 9
    about: Faster for writes than the ST7789V
    kind: spi_9bit
    edge: rising
    straps: {IM0: high, IM2: high}
    rows:
      - {symbol: TCSS,   measures: cs_setup,   access: write, min: 15,  unit: ns}
      - {symbol: TCSH,   measures: cs_hold,    access: write, min: 15,  unit: ns}
      - {symbol: TCSS,   measures: cs_setup,   access: read,  min: 60,  unit: ns, key: TCSS_read}
      - {symbol: TSCC,   measures: cs_hold,    access: read,  min: 65,  unit: ns}
      - {symbol: TCHW,   measures: cs_gap,                    min: 40,  unit: ns}
      - {symbol: TSCYCW, measures: scl_period, access: write, min: 16,  unit: ns}
      - {symbol: TSHW,   measures: scl_high,   access: write, min: 7,   unit: ns}
      - {symbol: TSLW,   measures: scl_low,    access: write, min: 7,   unit: ns}
      - {symbol: TSCYCR, measures: scl_period, access: read,  min: 150, unit: ns}
      - {symbol: TSHR,   measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: TSLR,   measures: scl_low,    access: read,  min: 60,  unit: ns}
      - {symbol: TSDS,   measures: sda_setup,                 min: 7,   unit: ns}
      - {symbol: TSDH,   measures: sda_hold,                  min: 7,   unit: ns}
      - {symbol: TACC,   name: Access time,         access: read, min: 10, max: 50, unit: ns, when: 8 to 30 pF}
      - {symbol: TOH,    name: Output disable time, access: read, min: 15, max: 50, unit: ns, when: 8 to 30 pF}

physical:
  - source: Mechanical Drawing
    page: 4
    rows:
      - {name: Columns,       measures: columns,       fixed: 240}
      - {name: Rows,          measures: rows,          fixed: 320}
      - {name: Active width,  measures: active_width,  typ: 36.72,     unit: mm}
      - {name: Active height, measures: active_height, typ: 48.96,     unit: mm}
      - {name: Diagonal,      measures: diagonal,      typ: 2.4,       unit: inch}
      - {name: Width,                                  typ: 42.80±0.2, unit: mm}
      - {name: Height,                                 typ: 59.91±0.2, unit: mm}
      - {name: Depth,                                  typ: 2.55±0.2,  unit: mm}
      - {name: Bezel opening width,                    typ: 38.92±0.2, unit: mm}
      - {name: Bezel opening height,                   typ: 51.16±0.2, unit: mm}
      - {name: Cable length,                           typ: 30.0±0.5,  unit: mm}
    facts:
      Display mode: "IPS, normally black, transmissive"
      Colour filter: RGB stripes
      Surface: Anti-glare
      Backlight: Eight LEDs in parallel, two on each cathode

connectors:
  main:
    source: Pin Description
    page: 5
    about: "Flexible cable of 0.5 mm pitch, with a shield"
    mate: Molex 54132-4062
    pins:
      - {pin: 1,      name: GND,  io: ground}
      - {pin: 2..5,   name: NC,   io: nc}
      - {pin: 6,      name: SDO,  io: output, signal: sdo}
      - {pin: 7,      name: VDD,  io: power, supply: VDD}
      - {pin: 8,      name: VDDI, io: power, supply: VDDI}
      - {pin: 9,      name: SDA,  io: input, signal: sda}
      - {pin: 10,     name: CSX,  io: input, signal: cs}
      - {pin: 11,     name: DCX,  io: input, signal: dc, about: D/C of the 8080 bus; the clock of the serial bus}
      - {pin: 12,     name: WRX,  io: input, signal: wr}
      - {pin: 13,     name: RDX,  io: input, signal: rd}
      - {pin: 14..29, name: DB0..DB15, io: bidirectional, signal: data, about: An 8-bit bus uses DB8 to DB15}
      - {pin: 30,     name: RESX, io: input, signal: reset}
      - {pin: 31,     name: IM0,  io: input, strap: {low: 16 bits, high: "8 bits, or serial"}}
      - {pin: 32,     name: IM2,  io: input, strap: {low: 8080 bus, high: 3-line serial bus}}
      - {pin: 33,     name: GND,  io: ground}
      - {pin: 34..37, name: LED-K1..LED-K4, io: power, signal: led_cathode}
      - {pin: 38,     name: LED-A, io: power, signal: led_anode}
      - {pin: 39,     name: GND,  io: ground}
      - {pin: 40,     name: TE,   io: output, signal: tearing}

absolute:
  - source: Electrical Characteristics
    page: 7
    rows:
      - {symbol: TOP, measures: operating_temperature, min: -20, max: 70, unit: °C}
      - {symbol: TST, measures: storage_temperature,   min: -30, max: 80, unit: °C}

electrical:
  - source: Electrical Characteristics
    page: 7
    rows:
      - {symbol: VDD,  name: System supply,     min: 2.4,  typ: 3.3, max: 3.6,        unit: V}
      - {symbol: VDDI, name: Interface supply,  min: 1.65, typ: 1.8, max: 3.6,        unit: V}
      - {symbol: IDD,  name: Supply current,    min: 5,    typ: 10,  max: 15,         unit: mA, when: VDD = 3.3 V}
      - {symbol: VIH,  name: Input high level,  min: 0.7 * VDDI,     max: VDDI,       unit: V}
      - {symbol: VIL,  name: Input low level,   min: GND,            max: 0.3 * VDDI, unit: V}
      - {symbol: VOH,  name: Output high level, min: 0.8 * VDDI,     max: VDDI,       unit: V}
      - {symbol: VOL,  name: Output low level,  min: GND,            max: 0.2 * VDDI, unit: V}

backlight:
  - source: Electrical Characteristics
    page: 7
    rows:
      - {symbol: ILED, name: LED current, min: 80,    typ: 160,   max: 200, unit: mA}
      - {symbol: VLED, name: LED voltage, min: 2.7,   typ: 3.0,   max: 3.4, unit: V, when: ILED = 160 mA}
      - {name: LED life,                  min: 30000, typ: 50000,           unit: h, when: "to half brightness, ILED = 160 mA, TOP = 25 °C"}

optical:
  - source: Optical Characteristics
    page: 7
    rows:
      - {name: Viewing angle top,    min: 70, typ: 80, unit: deg, when: CR >= 10}
      - {name: Viewing angle bottom, min: 70, typ: 80, unit: deg, when: CR >= 10}
      - {name: Viewing angle left,   min: 70, typ: 80, unit: deg, when: CR >= 10}
      - {name: Viewing angle right,  min: 70, typ: 80, unit: deg, when: CR >= 10}
      - {symbol: CR, measures: contrast,  min: 1000, typ: 1500}
      - {symbol: LV, measures: luminance, min: 1000, typ: 1200, unit: cd/m2, when: ILED = 160 mA}
      - {symbol: TR + TF, key: response_time, measures: response_time, typ: 35, max: 45, unit: ms, when: TOP = 25 °C}
      - {symbol: XR, measures: red_x,   min: 0.585, typ: 0.635, max: 0.685}
      - {symbol: YR, measures: red_y,   min: 0.291, typ: 0.341, max: 0.391}
      - {symbol: XG, measures: green_x, min: 0.276, typ: 0.326, max: 0.376}
      - {symbol: YG, measures: green_y, min: 0.569, typ: 0.619, max: 0.669}
      - {symbol: XB, measures: blue_x,  min: 0.105, typ: 0.155, max: 0.205}
      - {symbol: YB, measures: blue_y,  min: 0.026, typ: 0.076, max: 0.126}
      - {symbol: XW, measures: white_x, min: 0.283, typ: 0.313, max: 0.343}
      - {symbol: YW, measures: white_y, min: 0.299, typ: 0.329, max: 0.359}

sequences:
  start:
    purpose: power_on
    source: Example Initialization Code
    page: 11
    steps:
      - {RESX: low}
      - {wait: 250 ms}
      - {RESX: high}
      - {wait: 250 ms}
      - DISPOFF
      - SLPOUT
      - {wait: 100 ms}
      - {MADCTL: [88h]}
      - {COLMOD: [55h]}
      - {PORCTRL: [0Ch, 0Ch, 00h, 33h, 33h]}
      - {GCTRL: [35h]}
      - {VCOMS: [2Bh]}
      - {LCMCTRL: [2Ch]}
      - {VDVVRHEN: [01h, FFh]}
      - {VRHS: [11h]}
      - {VDVS: [20h]}
      - {FRCTRL2: [0Fh]}
      - {PWCTRL1: [A4h, A1h]}
      - {PVGAMCTRL: [D0h, 00h, 05h, 0Eh, 15h, 0Dh, 37h, 43h, 47h, 09h, 15h, 12h, 16h, 19h]}
      - {NVGAMCTRL: [D0h, 00h, 05h, 0Dh, 0Ch, 06h, 2Dh, 44h, 40h, 0Eh, 1Ch, 18h, 16h, 19h]}
      - {CASET: [00h, 00h, 00h, EFh]}
      - {RASET: [00h, 00h, 01h, 3Fh]}
      - {wait: 10 ms}
      - INVON
      - DISPON
      - {wait: 10 ms}

reliability:
  - source: Quality Information
    page: 13
    tests:
      - {name: High temperature storage,      kind: heat, powered: false, conditions: {high_temperature: 80 °C, duration: 240 h}, about: &rest Judged after 4 h at 25 °C}
      - {name: Low temperature storage,       kind: cold, powered: false, conditions: {low_temperature: -30 °C, duration: 240 h}, about: &dry Without condensation; judged after 4 h at 25 °C}
      - {name: High temperature operation,    kind: heat, powered: true,  conditions: {high_temperature: 70 °C, duration: 240 h}, about: *rest}
      - {name: Low temperature operation,     kind: cold, powered: true,  conditions: {low_temperature: -20 °C, duration: 240 h}, about: *dry}
      - {name: High temperature and humidity, kind: damp_heat, powered: true, conditions: {high_temperature: 60 °C, humidity: 90 %RH, duration: 240 h}, about: *dry}
      - name: Thermal shock
        kind: thermal_cycling
        powered: true
        conditions: {low_temperature: -30 °C, high_temperature: 80 °C, dwell: 30 min, transfer: 3 min, cycles: 100}
        about: By way of 25 °C
        errata:
          - {answers: [rating], numbers: [-30, -20, 80, 70], printed: "a powered test over the whole storage range", used: as printed, why: "A test may exceed the operating range, or its description may be copied from the tests above it.", status: open}
      - {name: Vibration,     kind: vibration, conditions: {low_frequency: 10 Hz, high_frequency: 55 Hz, cycle_time: 1 min, stroke: 1.5 mm, duration: 30 min, directions: 3}, about: Unpacked; the stroke is printed as an amplitude}
      - {name: ESD air,       kind: esd, conditions: {voltage: 8 kV, repeats: 10}, about: Of either sign}
      - {name: ESD contact,   kind: esd, conditions: {voltage: 4 kV, repeats: 10}, about: Of either sign}

unknown:
  Colour order: The drawing shows RGB stripes, and the example code sets the bit for BGR without saying why.
  Supply ratings: The module gives none of its own.
