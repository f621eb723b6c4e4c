# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: InnoLux
  model: N116BGE-EA2
  revision: "3.2"
  date: 2014-11-18
  about: 11.6-inch 1366 x 768 notebook module with one eDP lane and an LED converter
  compatible: ["innolux,n116bge"]

revisions:
  - {version: "3.0", date: 2013-10-04, changes: "First edition for approval, of module revision C1"}
  - {version: "3.1", date: 2013-11-21, changes: The label moved in the drawing}
  - {version: "3.2", date: 2014-10-15, changes: Module revision C3. Polariser area removed. New outline drawing.}

physical:
  - source: 1.2 General Specifications
    page: 5
    rows:
      - {name: Diagonal,        measures: diagonal, typ: 11.6,   unit: inch}
      - {name: Columns,         measures: columns,  fixed: 1366}
      - {name: Rows,            measures: rows,     fixed: 768}
      - {name: Pitch x,         measures: pitch_x,  typ: 0.1875, unit: mm}
      - {name: Pitch y,         measures: pitch_y,  typ: 0.1875, unit: mm}
      - {name: Colour gamut,    measures: gamut,    typ: 45,     unit: "%"}
      - {name: White luminance,                     typ: 220,    unit: cd/m2, equals: LAVE}
      - {name: Total power,     max: 2.646, unit: W, when: &power "VCCS = 3.3 V, fv = 60 Hz, LED_VCCS = 12 V, fPWM = 200 Hz, full duty, mosaic pattern", equals: Cell_power + Backlight_power}
      - {name: Cell power,      max: 0.75,  unit: W, when: *power}
      - {name: Backlight power, max: 1.896, unit: W, when: *power}
    facts:
      Module revision: C3
      Status: For approval
      Technology: a-Si TFT
      Colour filter: RGB vertical stripe
      Colours: 262144, from 6 bits each
      Display mode: Transmissive, normally white
      Surface: Hard coating 3H, anti-glare
      Best seen from: 6 o'clock
      Rest after a test: Over two hours at room temperature after a test of climate
  - source: 2 Mechanical Specifications
    page: 5
    rows:
      - {name: Width,                                  min: 267.5,   typ: 268,     max: 268.5,   unit: mm}
      - {name: Height,                                 min: 157,     typ: 157.5,   max: 158,     unit: mm}
      - {name: Height with board,                      min: 167.4,   typ: 167.9,   max: 168.4,   unit: mm}
      - {name: Depth,                                                typ: 2.85,    max: 3.0,     unit: mm}
      - {name: Active width,  measures: active_width,  min: 256.025, typ: 256.125, max: 256.225, unit: mm}
      - {name: Active height, measures: active_height, min: 143.9,   typ: 144,     max: 144.1,   unit: mm}
      - {name: Weight,                                               typ: 200,     max: 210,     unit: g}

link:
  source: 4.2 Interface Connections
  page: 8
  kind: edp
  lanes: 1
  bits: 6
  about: eDP 1.2, on DisplayPort 1.1a

connectors:
  main:
    source: 4.2 Interface Connections
    page: 8
    about: The NC pins are for the maker's tests
    part: I-PEX 20455-030E-12
    mate: I-PEX 20453-030T-03
    pins:
      - {pin: 1,      name: NC}
      - {pin: 2,      name: H_GND,    io: ground}
      - {pin: 3..4,   name: NC}
      - {pin: 5,      name: H_GND,    io: ground}
      - {pin: 6,      name: ML0-,     signal: pair_minus}
      - {pin: 7,      name: ML0+,     signal: pair_plus}
      - {pin: 8,      name: H_GND,    io: ground}
      - {pin: 9,      name: AUX+,     io: bidirectional, signal: pair_plus}
      - {pin: 10,     name: AUX-,     io: bidirectional, signal: pair_minus}
      - {pin: 11,     name: H_GND,    io: ground}
      - {pin: 12..13, name: VCCS,     supply: VCCS}
      - {pin: 14,     name: NC}
      - {pin: 15..16, name: GND}
      - {pin: 17,     name: HPD,      signal: hot_plug}
      - {pin: 18..21, name: BL_GND,   io: ground}
      - {pin: 22,     name: LED_EN,   signal: enable}
      - {pin: 23,     name: LED_PWM,  signal: pwm}
      - {pin: 24..25, name: NC}
      - {pin: 26..29, name: LED_VCCS, supply: backlight.LED_VCCS}
      - {pin: 30,     name: NC}

absolute:
  - source: 3.1 Absolute Ratings of Environment
    page: 6
    rows:
      - {symbol: TST, measures: storage_temperature,   min: -20, max: +60, unit: °C}
      - {symbol: TOP, measures: operating_temperature, min: 0,   max: +50, unit: °C}
      - {name: Humidity, max: 90, unit: "%RH", when: "Ta < 40 °C, not condensing"}
      - name: Wet bulb temperature
        max: 39
        unit: °C
        when: Ta < 40 °C
        errata:
          - {printed: {when: Ta < 40 °C}, used: {when: Ta > 40 °C}, why: "The chart bends only above 40 °C, and the same note for N156HGE-LG1 says above.", status: settled}
      - {name: Surface temperature, min: 0, max: 60, unit: °C}
    facts:
      Lowest humidity: The chart ends at 20 %RH in operation and at 10 %RH in storage
  - source: 3.2.1 TFT LCD Module
    page: 7
    may_damage: true
    rows:
      - {symbol: VCCS,     name: Logic supply,     min: -0.3, max: +4.0,     unit: V}
      - {symbol: VIN,      name: Logic input,      min: -0.3, max: VCCS+0.3, unit: V}
      - {symbol: LED_VCCS, name: Converter supply, min: -0.3, max: 26,       unit: V}
      - {symbol: LED_PWM,  name: Dimming input,    min: -0.3, max: 4,        unit: V}
      - {symbol: LED_EN,   name: Enable input,     min: -0.3, max: 4,        unit: V}

electrical:
  - source: 4.3.1 LCD Electronics Specification
    page: 10
    when: Ta = 25 ± 2 °C
    rows:
      - {symbol: VCCS,  name: Logic supply,   min: 3.0,  typ: 3.3, max: 3.6,  unit: V}
      - {               name: HPD high level, min: 2.25,           max: 2.75, unit: V}
      - {               name: HPD low level,  min: 0,              max: 0.4,  unit: V}
      - {symbol: VRP,   name: Supply ripple,             typ: 50,             unit: mV}
      - {symbol: IRUSH, name: Inrush current,                      max: 1.5,  unit: A, when: "a rise of 0.5 ms, all black"}
      - {symbol: Icc, key: Icc_mosaic, name: Supply current, typ: 203, max: 225, unit: mA, when: "pattern = mosaic, VCCS = 3.3 V, fv = 60 Hz"}
      - {symbol: Icc, key: Icc_black,  name: Supply current, typ: 220, max: 247, unit: mA, when: "pattern = black, VCCS = 3.3 V, fv = 60 Hz"}
  - source: 4.4.1 Display Port Interface
    page: 15
    rows:
      - {symbol: VCM,  name: Common mode voltage,    min: 0,  max: 2,   unit: V,  when: main link and AUX}
      - {symbol: CAUX, name: AUX coupling capacitor, min: 75, max: 200, unit: nF, when: at the source}
    facts:
      Source: It should pass the DisplayPort compliance tests of CTS 1.1

backlight:
  - source: 4.3.2 LED Converter Specification
    page: 12
    rows:
      - {symbol: LED_VCCS, name: Converter supply, min: 5, typ: 12, max: 21,  unit: V}
      - {symbol: ILEDRUSH, name: Converter inrush current,          max: 1.5, unit: A, when: a rise of 0.5 ms}
      - {name: Enable high level, min: 2.3, max: 3.6, unit: V, rating: LED_EN}
      - {name: Enable low level,  min: 0,   max: 0.6, unit: V, rating: LED_EN}
      - {name: PWM high level,    min: 2.2, max: 3.6, unit: V, rating: LED_PWM}
      - {name: PWM low level,     min: 0,   max: 0.6, unit: V, rating: LED_PWM}
      - {name: PWM duty, key: pwm_duty, measures: pwm_duty, min: 5, max: 100, unit: "%"}
      - {symbol: VPWM_pp, name: PWM ripple, max: 100, unit: mV}
      - {symbol: fPWM, measures: pwm_frequency, min: 190, max: 2K, unit: Hz}
      - {symbol: ILED, name: Converter current, min: 110, typ: 136, max: 158, unit: mA, when: "LED_VCCS = 12 V, fPWM = 200 Hz, full duty"}
    facts:
      Waterfall: Below 1 kHz, keep fPWM from N + 0.33 to N + 0.66 times the frame rate, for a whole N of 3 or more
  - source: 4.3.3 Backlight Unit
    page: 14
    when: Ta = 25 ± 2 °C
    rows:
      - {symbol: VL,  name: Light bar voltage, min: 26, typ: 29,   max: 30,   unit: V,  when: full duty}
      - {symbol: IL,  name: Light bar current,          typ: 47,              unit: mA, when: full duty}
      - {symbol: PL,  name: Light bar power,            typ: 1.36, max: 1.41, unit: W,  equals: IL * VL}
      - {symbol: LBL, name: LED life,          min: 15000,                    unit: Hrs, when: "to half brightness, at 23.5 mA in each LED"}
    errata:
      - {printed: a starting voltage of about 1000 V in 8.3, used: the voltages of this table, why: That is the warning for a lamp., status: settled}

timings:
  de:
    source: 4.5 Display Timing Specifications
    page: 17
    about: The video stream that the link carries
    sync: de
    rows:
      - {symbol: 1/Tc, measures: clock,      min: 72.6,   typ: 76.42, max: 80.24,  unit: MHz}
      - {symbol: TV,   measures: v_total,    min: 788,    typ: 800,   max: 868,    unit: TH}
      - {symbol: TVD,  measures: v_active,   min: 768,    typ: 768,   max: 768,    unit: TH}
      - {symbol: TVB,  measures: v_blanking, min: TV-TVD, typ: 32,    max: TV-TVD, unit: TH}
      - {symbol: TH,   measures: h_total,    min: 1506,   typ: 1592,  max: 1716,   unit: Tc}
      - {symbol: THD,  measures: h_active,   min: 1366,   typ: 1366,  max: 1366,   unit: Tc}
      - {symbol: THB,  measures: h_blanking, min: TH-THD, typ: 226,   max: TH-THD, unit: Tc}
      - {              measures: frame_rate,              typ: 60,                 unit: Hz}

edid:
  source: Appendix EDID Data Structure
  page: 30
  bytes: >-
    00 FF FF FF FF FF FF 00 0D AE 32 11 00 00 00 00
    13 17 01 04 95 1A 0E 78 02 14 35 92 55 53 95 29
    24 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 DA 1D 56 E2 50 00 20 30 88 1E
    8C 00 00 90 10 00 00 18 00 00 00 FE 00 4E 31 31
    36 42 47 45 2D 45 41 32 0A 20 00 00 00 FE 00 43
    4D 4E 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 4E 31 31 36 42 47 45 2D 45 41 32 0A 20 00 48

power_sequence:
  - source: 4.6 Power On/Off Sequence
    page: 19
    rows:
      - {symbol: t1,  name: Rise time of VCCS,          min: 0.5, max: 10,  unit: ms, when: &slope between one tenth and nine tenths}
      - {symbol: t2,  name: Supply to a black picture,  min: 0,   max: 200, unit: ms, when: kept by the panel}
      - {symbol: t7,  name: Video to its picture,       min: 0,   max: 50,  unit: ms, when: kept by the panel}
      - {symbol: t11, name: Fall time of VCCS,          min: 0.5, max: 10,  unit: ms, when: *slope}
      - {symbol: tA,  name: Rise time of LED_VCCS,      min: 0.5, max: 10,  unit: ms, when: *slope}
      - {symbol: tB,  name: Fall time of LED_VCCS,      min: 0,   max: 10,  unit: ms, when: *slope}
    facts:
      Link training: It follows HPD. Its delay t4, its length t5 and the idle time t6 have no limits
      AUX: The source may poll it from power on, and the panel answers by the end of t3
      Cable: Plug it only with the power off

waits:
  - {symbol: t3,  after: VCCS.on,       before: HPD.rise,     needed: true, min: 0 ms, max: 200 ms, source: &power_order 4.6 Power On/Off Sequence, page: 19}
  - {             after: HPD.rise,      before: video.on,     needed: true,                         source: *power_order, page: 18}
  - {symbol: t8,  after: video.on,      before: backlight.on, needed: true,                         source: *power_order, page: 19}
  - {symbol: t9,  after: backlight.off, before: video.off,    needed: true,                         source: *power_order, page: 19}
  - {symbol: t10, after: video.off,     before: VCCS.off,     needed: true, min: 0 ms, max: 500 ms, source: *power_order, page: 19}
  - {symbol: t12, after: VCCS.off,      before: VCCS.on,                    min: 500 ms,            source: *power_order, page: 19}
  - {symbol: tC,  after: LED_VCCS.on,   before: LED_PWM.on,   needed: true, min: 1 ms,              source: *power_order, page: 20}
  - {symbol: tD,  after: LED_PWM.off,   before: LED_VCCS.off, needed: true, min: 1 ms,              source: *power_order, page: 20}
  - {symbol: tE,  after: LED_PWM.on,    before: LED_EN.on,    needed: true, min: 1 ms,              source: *power_order, page: 20}
  - {symbol: tF,  after: LED_EN.off,    before: LED_PWM.off,  needed: true, min: 1 ms,              source: *power_order, page: 20}

optical:
  - source: 5.2 Optical Specifications
    page: 21
    when: "Ta = 25 ± 2 °C, 50 ± 10 %RH, VCCS = 3.3 V, IL = 47 mA, below 2 lux, after 20 minutes"
    rows:
      - {symbol: CR,   measures: contrast,  min: 350, typ: 500, when: at the centre}
      - {symbol: TR,   measures: rise_time,           typ: 3, max: 8,  unit: ms, when: white to black}
      - {symbol: TF,   measures: fall_time,           typ: 7, max: 12, unit: ms, when: black to white}
      - {symbol: LAVE, name: Mean luminance of five points, min: 190, typ: 220, unit: cd/m2}
      - {symbol: Rx, measures: red_x,   typ: 0.570±0.03}
      - {symbol: Ry, measures: red_y,   typ: 0.333±0.03}
      - {symbol: Gx, measures: green_x, typ: 0.325±0.03}
      - {symbol: Gy, measures: green_y, typ: 0.582±0.03}
      - {symbol: Bx, measures: blue_x,  typ: 0.160±0.03}
      - {symbol: By, measures: blue_y,  typ: 0.144±0.03}
      - {symbol: Wx, measures: white_x, typ: 0.313±0.03}
      - {symbol: Wy, measures: white_y, typ: 0.329±0.03}
      - {symbol: θx+, key: viewing_angle_right,  name: Viewing angle right,  min: 40, typ: 45, unit: deg, when: CR >= 10}
      - {symbol: θx-, key: viewing_angle_left,   name: Viewing angle left,   min: 40, typ: 45, unit: deg, when: CR >= 10}
      - {symbol: θY+, key: viewing_angle_top,    name: Viewing angle top,    min: 15, typ: 20, unit: deg, when: CR >= 10}
      - {symbol: θY-, key: viewing_angle_bottom, name: Viewing angle bottom, min: 40, typ: 45, unit: deg, when: CR >= 10}
      - {symbol: δW5p,  key: uniformity_5,  measures: uniformity, min: 80, unit: "%", when: points = 5}
      - {symbol: δW13p, key: uniformity_13, measures: uniformity, min: 67, unit: "%", when: points = 13}

grids:
  colours:
    source: 4.4.2 Color Data Input Assignment
    page: 16
    about: The data of the basic colours and of the ends of the grey scales
    columns: [R, G, B]
    rows:
      - {name: Black,    cells: [0x00, 0x00, 0x00]}
      - {name: Red,      cells: [0x3F, 0x00, 0x00]}
      - {name: Green,    cells: [0x00, 0x3F, 0x00]}
      - {name: Blue,     cells: [0x00, 0x00, 0x3F]}
      - {name: Cyan,     cells: [0x00, 0x3F, 0x3F]}
      - {name: Magenta,  cells: [0x3F, 0x00, 0x3F]}
      - {name: Yellow,   cells: [0x3F, 0x3F, 0x00]}
      - {name: White,    cells: [0x3F, 0x3F, 0x3F]}
      - {name: Red 0,    cells: [0x00, 0x00, 0x00]}
      - {name: Red 1,    cells: [0x01, 0x00, 0x00]}
      - {name: Red 2,    cells: [0x02, 0x00, 0x00]}
      - {name: Red 61,   cells: [0x3D, 0x00, 0x00]}
      - {name: Red 62,   cells: [0x3E, 0x00, 0x00]}
      - {name: Red 63,   cells: [0x3F, 0x00, 0x00]}
      - {name: Green 0,  cells: [0x00, 0x00, 0x00]}
      - {name: Green 1,  cells: [0x00, 0x01, 0x00]}
      - {name: Green 2,  cells: [0x00, 0x02, 0x00]}
      - {name: Green 61, cells: [0x00, 0x3D, 0x00]}
      - {name: Green 62, cells: [0x00, 0x3E, 0x00]}
      - {name: Green 63, cells: [0x00, 0x3F, 0x00]}
      - {name: Blue 0,   cells: [0x00, 0x00, 0x00]}
      - {name: Blue 1,   cells: [0x00, 0x00, 0x01]}
      - {name: Blue 2,   cells: [0x00, 0x00, 0x02]}
      - {name: Blue 61,  cells: [0x00, 0x00, 0x3D]}
      - {name: Blue 62,  cells: [0x00, 0x00, 0x3E]}
      - {name: Blue 63,  cells: [0x00, 0x00, 0x3F]}

reliability:
  - source: 6 Reliability Test Item
    page: 24
    tests:
      - {name: High temperature storage,      kind: heat,      powered: false, conditions: {high_temperature: 60 °C, duration: 240 h}}
      - {name: Low temperature storage,       kind: cold,      powered: false, conditions: {low_temperature: -20 °C, duration: 240 h}}
      - {name: Thermal shock,           kind: thermal_cycling, powered: false, conditions: {low_temperature: -20 °C, high_temperature: 60 °C, dwell: 0.5 h, cycles: 100, cycle_time: 1 h}}
      - {name: High temperature operation,    kind: heat,      powered: true,  conditions: {high_temperature: 50 °C, duration: 240 h}}
      - {name: Low temperature operation,     kind: cold,      powered: true,  conditions: {low_temperature: 0 °C, duration: 240 h}}
      - name: High temperature and humidity
        kind: damp_heat
        powered: true
        conditions: {high_temperature: 50 °C, humidity: 80 %RH, duration: 240 h}
        errata:
          - {printed: 80 %RH at 50 °C, used: as printed, why: The chart of 3.1 allows only about 50 %RH there., status: open}
      - {name: ESD contact, kind: esd,       powered: true,  conditions: {voltage: 8 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s}, about: Of either sign}
      - {name: ESD air,     kind: esd,       powered: true,  conditions: {voltage: 15 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s}, about: Of either sign}
      - {name: Shock,       kind: shock,     powered: false, conditions: {acceleration: 220 G, pulse: 2 ms, directions: 6, repeats: 1}, about: Half sine}
      - {name: Vibration,   kind: vibration, powered: false, conditions: {acceleration: 1.5 G, low_frequency: 10 Hz, high_frequency: 500 Hz, cycle_time: 30 min, cycles: 1, directions: 3}, about: Sine}

packing:
  - source: 7.2 Carton
    page: 26
    rows:
      - {name: Panels per box,  fixed: 40}
      - {name: Panels per tray, fixed: 8}
      - {name: Box length, typ: 489, unit: mm, inferred: &no_unit The unit is not printed.}
      - {name: Box width,  typ: 382, unit: mm, inferred: *no_unit}
      - {name: Box height, typ: 275, unit: mm, inferred: *no_unit}
  - source: 7.3 Pallet
    page: 27
    rows:
      - {name: Pallet length, typ: 1200, unit: mm}
      - {name: Pallet width,  typ: 1000, unit: mm}
      - {name: Pallet height, typ: 135,  unit: mm}

unknown:
  Lane rate: None is printed. The typical mode is too much for one lane at 1.62 Gbps, so it needs 2.7 Gbps.
  Backlight delays: t8 and t9 have no limits. The picture may take the 50 ms of t7 to appear.
  DPCD: Its contents, and the optional features of eDP that the panel has, are not given.
