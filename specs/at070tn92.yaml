# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: InnoLux
  model: AT070TN92
  revision: "01"
  date: 2009-01-12
  about: 7.0-inch 800 x 480 module with a 24-bit RGB input, whose gate and source rails come from the board
  compatible: ["innolux,at070tn92"]

revisions:
  - {version: "01", date: 2009-01-12, changes: First edition}

physical:
  - source: 1 General Specifications
    page: 4
    rows:
      - name: Diagonal
        measures: diagonal
        typ: 7.0
        unit: inch
        errata:
          - {answers: [geometry], numbers: [7.0], printed: 7.0 inches, used: as printed, why: It is a nominal size. The active area makes 6.95 inches., status: settled}
      - {name: Columns,         measures: columns,       fixed: 800}
      - {name: Rows,            measures: rows,          fixed: 480}
      - {name: Pitch x,         measures: pitch_x,       typ: 3 * 0.0642, unit: mm, when: the three dots of a pixel}
      - {name: Pitch y,         measures: pitch_y,       typ: 0.1790, unit: mm}
      - {name: Active width,    measures: active_width,  typ: 154.08, unit: mm}
      - {name: Active height,   measures: active_height, typ: 85.92,  unit: mm}
      - {name: Width,                                    typ: 164.9,  unit: mm}
      - {name: Height,                                   typ: 100.0,  unit: mm}
      - {name: Depth,                                    typ: 5.7,    unit: mm}
    facts:
      Document: A070-92-TT-01
      Status: Preliminary
      Technology: a-Si TFT
      Display mode: Transmissive, normally white
      Surface: Anti-glare
      Colour filter: RGB stripe
      Rest after a test: Two hours at room temperature before it is judged

link:
  source: 2 Pin Assignment
  page: 6
  kind: rgb
  bits: [6, 8]
  about: With 6 bits, bits 1 and 0 of each colour are grounded

connectors:
  main:
    source: 2 Pin Assignment
    page: 5
    about: Flexible cable
    mate: Hirose FH12A-50S-0.5SH
    pins:
      - {pin: 1..2,   name: VLED+,  io: power, signal: led_anode}
      - {pin: 3..4,   name: VLED-,  io: power, signal: led_cathode}
      - {pin: 5,      name: GND,    io: ground}
      - {pin: 6,      name: VCOM,   io: input, supply: VCOM}
      - {pin: 7,      name: DVDD,   io: power, supply: DVDD}
      - {pin: 8,      name: MODE,   io: input, strap: {low: sync mode, high: DE mode, pull: high}}
      - {pin: 9,      name: DE,     io: input, signal: de}
      - {pin: 10,     name: VS,     io: input, signal: vsync}
      - {pin: 11,     name: HS,     io: input, signal: hsync}
      - {pin: 12..19, name: B7..B0, io: input, signal: blue}
      - {pin: 20..27, name: G7..G0, io: input, signal: green}
      - {pin: 28..35, name: R7..R0, io: input, signal: red}
      - {pin: 36,     name: GND,    io: ground}
      - {pin: 37,     name: DCLK,   io: input, signal: clock}
      - {pin: 38,     name: GND,    io: ground}
      - {pin: 39,     name: L/R,    io: input, strap: {low: right to left, high: left to right}}
      - {pin: 40,     name: U/D,    io: input, strap: {low: top to bottom, high: bottom to top}}
      - {pin: 41,     name: VGH,    io: power, supply: VGH}
      - {pin: 42,     name: VGL,    io: power, supply: VGL}
      - {pin: 43,     name: AVDD,   io: power, supply: AVDD}
      - {pin: 44,     name: RESET,  io: input, signal: reset, about: "Active low, and normally pulled high; an RC circuit is advised"}
      - {pin: 45,     name: NC,     io: nc}
      - {pin: 46,     name: VCOM,   io: input, supply: VCOM}
      - {pin: 47,     name: DITHB,  io: input, strap: {low: dithering on, high: dithering off, pull: high}}
      - {pin: 48,     name: GND,    io: ground}
      - {pin: 49..50, name: NC,     io: nc}
    errata:
      - {printed: "MODE and DITHB as normally pulled high, with no word of where", used: the module pulls them high, why: "The notes say so of three pins only, and of RESET beside advice for the board.", status: open}

absolute:
  - source: 3.1 Absolute Maximum Ratings
    page: 8
    may_damage: true
    rows:
      - {symbol: DVDD,    name: Logic supply,     min: -0.3,  max: 5.0,  unit: V}
      - {symbol: AVDD,    name: Analogue supply,  min: 6.5,   max: 13.5, unit: V}
      - {symbol: VGH,     name: Gate on voltage,  min: -0.3,  max: 40.0, unit: V}
      - {symbol: VGL,     name: Gate off voltage, min: -20.0, max: 0.3,  unit: V}
      - {symbol: VGH-VGL, key: gate_swing, name: Gate swing,  max: 40.0, unit: V}
      - {symbol: TOP, measures: operating_temperature, min: -20, max: 70, unit: °C}
      - {symbol: TST, measures: storage_temperature,   min: -30, max: 80, unit: °C}
      - {symbol: VR, name: LED reverse voltage, max: 1.2, unit: V,  when: "each LED, with 20 mA in its Zener diode"}
      - {symbol: IF, name: LED forward current, max: 25,  unit: mA, when: each LED}

electrical:
  - source: 3.1.1 Typical Operation Conditions
    page: 9
    rows:
      - {symbol: DVDD, name: Logic supply,     min: 3.0,      typ: 3.3,    max: 3.6,      unit: V}
      - {symbol: AVDD, name: Analogue supply,  min: (10.2),   typ: (10.4), max: (10.6),   unit: V}
      - {symbol: VGH,  name: Gate on voltage,  min: (15.3),   typ: (16.0), max: (16.7),   unit: V}
      - {symbol: VGL,  name: Gate off voltage, min: (-7.7),   typ: (-7.0), max: (-6.3),   unit: V}
      - {symbol: VCOM, name: Common voltage,                  typ: TBD,                   unit: V}
      - {symbol: VIH,  name: Input high level, min: 0.7 DVDD,              max: DVDD,     unit: V}
      - {symbol: VIL,  name: Input low level,  min: 0,                     max: 0.3 DVDD, unit: V}
  - source: 3.1.2 Current Consumption
    page: 10
    rows:
      - {symbol: IGH,   name: Gate on current,  typ: TBD, unit: mA, when: VGH = 17.0 V}
      - {symbol: IGL,   name: Gate off current, typ: TBD, unit: mA, when: VGL = -5.0 V}
      - {symbol: IDVDD, name: Logic current,    typ: TBD, unit: mA, when: DVDD = 3.3 V}
      - {symbol: IAVDD, name: Analogue current, typ: TBD, unit: mA, when: AVDD = 10.4 V}
    errata:
      - {printed: currents at a VGH of 17.0 V and a VGL of -5.0 V, used: the ranges of 3.1.1, why: Both voltages are outside those ranges., status: open}

backlight:
  - source: 3.1.3 Backlight Driving Conditions
    page: 10
    rows:
      - {symbol: VL, name: LED voltage, min: (9.3), typ: (9.9), max: (10.5), unit: V, when: "Ta = 25 °C, IL = 180 mA"}
      - {symbol: IL, name: LED current, min: (170), typ: (180), max: (200),  unit: mA}
      - {name: LED life, min: 20000, unit: Hr, when: "to half brightness, Ta = 25 °C, IL = 180 mA"}

ac:
  - source: 3.3.1 AC Electrical Characteristics
    page: 12
    rows:
      - {symbol: Thst, measures: hsync_setup,  min: 8,  unit: ns}
      - {symbol: Thhd, measures: hsync_hold,   min: 8,  unit: ns}
      - {symbol: Tvst, measures: vsync_setup,  min: 8,  unit: ns}
      - {symbol: Tvhd, measures: vsync_hold,   min: 8,  unit: ns}
      - {symbol: Tdsu, measures: data_setup,   min: 8,  unit: ns}
      - {symbol: Tdhd, measures: data_hold,    min: 8,  unit: ns}
      - {symbol: Tesu, measures: de_setup,     min: 8,  unit: ns}
      - {symbol: Tehd, measures: de_hold,      min: 8,  unit: ns}
      - {symbol: Tcoh, measures: clock_period, min: 20, unit: ns}
      - {symbol: Tcwh, measures: clock_duty,   min: 40, typ: 50, max: 60, unit: "%"}

timings:
  hv:
    source: 3.3.3 Timing
    page: 14
    about: Parallel RGB, placed by the sync pulses
    sync: hv
    edge: falling
    straps: {MODE: low, DE: low}
    rows:
      - {symbol: thd,  measures: h_active,                 typ: 800,             unit: DCLK}
      - {symbol: fclk, measures: clock,         min: 26.4, typ: 33.3, max: 46.8, unit: MHz}
      - {symbol: th,   measures: h_total,       min: 862,  typ: 1056, max: 1200, unit: DCLK}
      - {symbol: thpw, measures: h_sync,        min: 1,               max: 40,   unit: DCLK}
      - {symbol: thb,  measures: h_start,       min: 46,   typ: 46,   max: 46,   unit: DCLK}
      - {symbol: thfp, measures: h_front_porch, min: 16,   typ: 210,  max: 354,  unit: DCLK}
      - {symbol: tvd,  measures: v_active,                 typ: 480,             unit: TH}
      - {symbol: tv,   measures: v_total,       min: 510,  typ: 525,  max: 650,  unit: TH}
      - {symbol: tvpw, measures: v_sync,        min: 1,               max: 20,   unit: TH}
      - {symbol: tvb,  measures: v_start,       min: 23,   typ: 23,   max: 23,   unit: TH}
      - {symbol: tvfp, measures: v_front_porch, min: 7,    typ: 22,   max: 147,  unit: TH}
      - {measures: hsync_polarity, fixed: negative, source: 3.3.2 Data Input Format, page: 13}
      - {measures: vsync_polarity, fixed: negative, source: 3.3.2 Data Input Format, page: 13}
    errata:
      - {printed: blanking as the name of thb and tvb, used: sync plus back porch, why: "The charts of 3.3.2 start both where the sync falls, and only then do the totals add up.", status: settled}
  de:
    source: 3.3.3 Timing
    page: 14
    about: Parallel RGB with data enable, which the charts have active high
    inferred: One table serves both modes. With HS and VS held high, its rows for syncs and porches cannot apply.
    sync: de
    edge: falling
    straps: {MODE: high, HS: high, VS: high}
    rows:
      - {symbol: thd,  measures: h_active,            typ: 800,             unit: DCLK}
      - {symbol: fclk, measures: clock,    min: 26.4, typ: 33.3, max: 46.8, unit: MHz}
      - {symbol: th,   measures: h_total,  min: 862,  typ: 1056, max: 1200, unit: DCLK}
      - {symbol: tvd,  measures: v_active,            typ: 480,             unit: TH}
      - {symbol: tv,   measures: v_total,  min: 510,  typ: 525,  max: 650,  unit: TH}

power_sequence:
  - source: 3.3.1 AC Electrical Characteristics
    page: 12
    rows:
      - {symbol: TPOR, name: Rise time of DVDD, max: 20, unit: ms, when: from zero to nine tenths}

waits:
  - {after: DVDD.on,       before: VGL.on,       needed: true, min: "> 20 ms", source: 3.2a Power on,  page: 11}
  - {after: VGL.on,        before: AVDD.on,      needed: true, min: "> 5 ms",  source: 3.2a Power on,  page: 11}
  - {after: VGL.on,        before: VGH.on,       needed: true, min: "> 10 ms", source: 3.2a Power on,  page: 11}
  - {after: VGH.on,        before: video.on,     needed: true, min: "> 10 ms", source: 3.2a Power on,  page: 11}
  - {after: video.on,      before: backlight.on, needed: true,                 source: 3.2a Power on,  page: 11}
  - {after: backlight.off, before: video.off,    needed: true,                 source: 3.2b Power off, page: 11}
  - {after: video.off,     before: VGH.off,      needed: true, min: "> 10 ms", source: 3.2b Power off, page: 11}
  - {after: VGH.off,       before: VGL.off,      needed: true, min: "> 10 ms", source: 3.2b Power off, page: 11}
  - {after: AVDD.off,      before: VGL.off,      needed: true, min: "> 5 ms",  source: 3.2b Power off, page: 11}
  - {after: VGL.off,       before: DVDD.off,     needed: true, min: "> 20 ms", source: 3.2b Power off, page: 11}
  - {symbol: TRst, after: RESET.fall, before: RESET.rise, min: 1 ms, source: 3.3.1 AC Electrical Characteristics, page: 12}

optical:
  - source: 4 Optical Specifications
    page: 15
    when: "DVDD = 3.3 V, IL = 180 mA, Ta = 25 °C, in the dark, after 30 minutes"
    rows:
      - {symbol: θL, key: viewing_angle_left,   name: Viewing angle left,   min: 60, typ: 70, unit: deg, when: CR >= 10}
      - {symbol: θR, key: viewing_angle_right,  name: Viewing angle right,  min: 60, typ: 70, unit: deg, when: CR >= 10}
      - {symbol: θT, key: viewing_angle_top,    name: Viewing angle top,    min: 40, typ: 50, unit: deg, when: CR >= 10}
      - {symbol: θB, key: viewing_angle_bottom, name: Viewing angle bottom, min: 60, typ: 70, unit: deg, when: CR >= 10}
      - {symbol: TON,  measures: rise_time,             typ: 10,   max: 20, unit: ms, when: white to black}
      - {symbol: TOFF, measures: fall_time,             typ: 15,   max: 30, unit: ms, when: black to white}
      - {symbol: CR,   measures: contrast,   min: 400,  typ: 500}
      - {symbol: WX,   measures: white_x,    min: 0.26, typ: 0.31, max: 0.36}
      - {symbol: WY,   measures: white_y,    min: 0.28, typ: 0.33, max: 0.38}
      - {symbol: L,    measures: luminance,  min: 200,  typ: 250,  unit: cd/m2}
      - {symbol: YU,   measures: uniformity, min: 70,   typ: 75,   unit: "%", when: over nine points}

reliability:
  - source: 5 Reliability Test Items
    page: 19
    tests:
      - {name: High temperature storage,      kind: heat,      powered: false, conditions: {high_temperature: 80 °C, duration: 240 h}}
      - {name: Low temperature storage,       kind: cold,      powered: false, conditions: {low_temperature: -30 °C, duration: 240 h}}
      - {name: High temperature operation,    kind: heat,      powered: true,  conditions: {high_temperature: 70 °C, duration: 240 h}, about: Measured on the surface of the panel}
      - {name: Low temperature operation,     kind: cold,      powered: true,  conditions: {low_temperature: -20 °C, duration: 240 h}}
      - {name: High temperature and humidity, kind: damp_heat, powered: true,  conditions: {high_temperature: 60 °C, humidity: 90 %RH, duration: 240 h}}
      - {name: Thermal shock,       kind: thermal_cycling, conditions: {low_temperature: -30 °C, high_temperature: 80 °C, dwell: 30 min, cycles: 100}, about: Cold first and hot last}
      - {name: Vibration,           kind: vibration, conditions: {low_frequency: 10 Hz, high_frequency: 55 Hz, stroke: 1.5 mm, duration: 2 h, directions: 3}}
      - {name: Shock,               kind: shock,     conditions: {acceleration: 100 G, pulse: 6 ms, directions: 6, repeats: 3}}
      - {name: Vibration in carton, kind: vibration, conditions: {density: 0.015 G2/Hz, low_frequency: 5 Hz, corner_frequency: 200 Hz, slope: -6 dB/octave, high_frequency: 500 Hz, duration: 2 h, directions: 3}, about: Random}
      - {name: Drop in carton,      kind: drop,      conditions: {height: 60 cm, corners: 1, edges: 3, faces: 6}}
      - {name: ESD,                 kind: esd,       conditions: {voltage: 2 kV, capacitance: 100 pF, resistance: 1500 ohm}, about: "Of either sign; human body model"}

packing:
  - source: 8.1 Packaging Material Table
    page: 22
    rows:
      - {name: Panels per box, fixed: 50}
      - {name: Box length, typ: 530, unit: mm}
      - {name: Box width,  typ: 355, unit: mm}
      - {name: Box height, typ: 255, unit: mm}
      - {name: Box weight, typ: TBD, unit: kg}
    facts:
      Layout: Two rows of 25
      Carton: 1.100 kg empty
      Partition: One set of 512 x 349 x 226 mm and 1.466 kg
      Paper sheets: Four, each of 510 x 350 mm and 0.071 kg
      Paper bars: Four, each of 512 x 11 x 3 mm and 0.046 kg
      Dust bag: One of 700 x 530 mm and 0.048 kg
      Antistatic bags: Fifty, each of 180 x 133 x 0.2 mm and 0.002 kg
  - source: 6.4 Storage
    page: 20
    rows:
      - {name: Warehouse temperature, typ: 25±10, unit: °C,    firmness: recommended}
      - {name: Warehouse humidity,    max: 65,    unit: "%RH", firmness: recommended}

unknown:
  VCOM: The board must supply it, but its value is TBD.
  Power and weight: The currents of all four rails, both powers and the weight are TBD.
  Frame rate: No row limits it. The typical values make 60 Hz.
  Reset recovery: Nothing says how soon video may follow a reset.
  LED strings: Their number is not given, so the rating of one LED does not limit IL.
