# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: Chimei InnoLux
  model: N156HGE-LG1
  revision: "1.0"
  date: 2012-10-09
  about: 15.6-inch 1920 x 1080 notebook module with two LVDS ports and an LED converter

revisions:
  - {version: "0.0", date: 2012-07-23, changes: First edition}
  - {version: "1.0", date: 2012-10-08, changes: "Issued anew, with no list of changes"}

physical:
  - source: 1.2 General Specifications
    page: 4
    rows:
      - name: Diagonal
        measures: diagonal
        typ: 15.6
        unit: inch
        errata:
          - {answers: [geometry], numbers: [15.6], printed: 15.6 inches, used: as printed, why: It is a nominal size. The active area makes 15.55 inches., status: settled}
      - {name: Columns,         measures: columns,        fixed: 1920}
      - {name: Rows,            measures: rows,           fixed: 1080}
      - {name: Pitch x,         measures: pitch_x,        typ: 0.17925, unit: mm}
      - {name: Pitch y,         measures: pitch_y,        typ: 0.17925, unit: mm}
      - {name: White luminance,                           typ: 300,     unit: cd/m2, equals: LAVE}
      - {name: Total power,     max: (6.29), unit: W, when: &power "VCCS = 3.3 V, fv = 60 Hz, LED_VCCS = 12 V, fPWM = 200 Hz, full duty, mosaic pattern", equals: Cell_power + Backlight_power}
      - {name: Cell power,      max: (1.29), unit: W, when: *power}
      - {name: Backlight power, max: (5.0),  unit: W, when: *power}
    facts:
      Status: Preliminary
      Technology: a-Si TFT
      Colour filter: RGB vertical stripe
      Colours: 262144, from 6 bits each
      Display mode: Transmissive, normally white
      Surface: Hard coating 3H, anti-glare
      Best seen from: 6 o'clock
      Rest after a test: Over two hours at room temperature after a test of climate
  - source: 2 Mechanical Specifications
    page: 4
    rows:
      - {name: Width,                                  min: 359,    typ: 359.5,  max: 360,    unit: mm}
      - {name: Height,                                 min: 206,    typ: 206.5,  max: 207,    unit: mm}
      - {name: Height with board,                                                max: 224.3,  unit: mm}
      - {name: Depth,                                               typ: 3.2,    max: 3.4,    unit: mm}
      - {name: Polariser width,                        min: 347.06, typ: 347.36, max: 347.66, unit: mm}
      - {name: Polariser height,                       min: 196.29, typ: 196.59, max: 196.89, unit: mm}
      - {name: Active width,  measures: active_width,  min: 343.86, typ: 344.16, max: 344.46, unit: mm}
      - {name: Active height, measures: active_height, min: 193.29, typ: 193.59, max: 193.89, unit: mm}
      - {name: Weight,                                              typ: 355,    max: 370,    unit: g}

link:
  source: 4.4.2 LVDS Data Format
  page: 15
  kind: lvds
  ports: 2
  lanes: 3
  bits: 6
  mapping: jeida-18
  about: The first pixel of a line is odd

connectors:
  main:
    source: 4.2 Interface Connections
    page: 7
    about: Odd pixels on the first port, even pixels on the second
    part: I-PEX 20455-040E-12 or JAE HD1S040HA1
    mate: I-PEX 20453-040T-01
    pins:
      - {pin: 1,  name: NC}
      - {pin: 2..3, name: VCCS, supply: VCCS}
      - {pin: 4,  name: VEDID,    io: power,         about: 3.3 V for the EDID memory}
      - {pin: 5,  name: BIST,     io: input,         about: Self test}
      - {pin: 6,  name: CLKEDID,  io: input,         about: DDC clock}
      - {pin: 7,  name: DATAEDID, io: bidirectional, about: DDC data}
      - {pin: 8,  name: RXO0-, signal: pair_minus}
      - {pin: 9,  name: RXO0+, signal: pair_plus}
      - {pin: 10, name: VSS,   io: ground}
      - {pin: 11, name: RXO1-, signal: pair_minus}
      - {pin: 12, name: RXO1+, signal: pair_plus}
      - {pin: 13, name: VSS,   io: ground}
      - {pin: 14, name: RXO2-, signal: pair_minus, about: Also carries data enable}
      - {pin: 15, name: RXO2+, signal: pair_plus,  about: Also carries data enable}
      - {pin: 16, name: VSS,   io: ground}
      - {pin: 17, name: RXOC-, signal: pair_minus, about: Clock}
      - {pin: 18, name: RXOC+, signal: pair_plus,  about: Clock}
      - {pin: 19, name: NC}
      - {pin: 20, name: RXE0-, signal: pair_minus}
      - {pin: 21, name: RXE0+, signal: pair_plus}
      - {pin: 22, name: VSS,   io: ground}
      - {pin: 23, name: RXE1-, signal: pair_minus}
      - {pin: 24, name: RXE1+, signal: pair_plus}
      - {pin: 25, name: VSS,   io: ground}
      - {pin: 26, name: RXE2-, signal: pair_minus, about: Also carries data enable}
      - {pin: 27, name: RXE2+, signal: pair_plus,  about: Also carries data enable}
      - {pin: 28, name: VSS,   io: ground}
      - {pin: 29, name: RXEC-, signal: pair_minus, about: Clock}
      - {pin: 30, name: RXEC+, signal: pair_plus,  about: Clock}
      - {pin: 31..33, name: LED_GND, io: ground}
      - {pin: 34, name: NC}
      - {pin: 35, name: LED_PWM, signal: pwm}
      - {pin: 36, name: LED_EN,  signal: enable}
      - {pin: 37, name: NC}
      - {pin: 38..40, name: LED_VCCS, supply: backlight.LED_VCCS}

absolute:
  - source: 3.1 Absolute Ratings of Environment
    page: 5
    rows:
      - {symbol: TST, measures: storage_temperature,   min: -20, max: +60, unit: °C}
      - {symbol: TOP, measures: operating_temperature, min: 0,   max: +50, unit: °C}
      - {name: Humidity,             max: 90, unit: "%RH", when: "Ta <= 40 °C, not condensing"}
      - {name: Wet bulb temperature, max: 39, unit: °C,    when: Ta > 40 °C}
      - {name: Surface temperature,  min: 0, max: 60, unit: °C}
    facts:
      Lowest humidity: The chart ends at 20 %RH in operation and at 10 %RH in storage
  - source: 3.2.1 TFT LCD Module
    page: 5
    may_damage: true
    rows:
      - {symbol: VCCS,     name: Logic supply,     min: -0.3, max: +4.0,     unit: V}
      - {symbol: VIN,      name: Logic input,      min: -0.3, max: VCCS+0.3, unit: V}
      - {symbol: LED_VCCS, name: Converter supply, min: -0.3, max: (25),     unit: V}
      - {symbol: LED_PWM,  name: Dimming input,    min: -0.3, max: (5),      unit: V}
      - {symbol: LED_EN,   name: Enable input,     min: -0.3, max: (5),      unit: V}

electrical:
  - source: 4.3.1 LCD Electronics Specification
    page: 9
    when: Ta = 25 ± 2 °C
    rows:
      - {symbol: VCCS,    name: Logic supply,       min: 3.0,   typ: 3.3, max: 3.6,   unit: V}
      - {symbol: VRP,     name: Supply ripple,                  typ: 50,              unit: mV}
      - {symbol: VIHCE,   name: CE_EN high level,   min: (2.3),           max: (3.6), unit: V}
      - {symbol: VILCE,   name: CE_EN low level,    min: (0),             max: (0.5), unit: V}
      - {symbol: VIHCABC, name: CABC_EN high level, min: (2.3),           max: (3.6), unit: V}
      - {symbol: VILCABC, name: CABC_EN low level,  min: (0),             max: (0.5), unit: V}
      - {symbol: IRUSH,   name: Inrush current,                           max: 1.5,   unit: A, when: "a rise of 0.5 ms, all black"}
      - {symbol: Icc, key: Icc_mosaic, name: Supply current, typ: (360), max: TBD, unit: mA, when: "pattern = mosaic, VCCS = 3.3 V, fv = 60 Hz"}
      - {symbol: Icc, key: Icc_black,  name: Supply current, typ: (490), max: TBD, unit: mA, when: "pattern = black, VCCS = 3.3 V, fv = 60 Hz"}
    errata:
      - {printed: levels for CE_EN and CABC_EN, used: as printed, why: The connector has neither pin., status: open}
  - source: 4.4.1 LVDS DC Specifications
    page: 14
    rows:
      - {symbol: VTH(LVDS), key: VTH, name: Differential high threshold,             max: +100,  unit: mV, when: VCM = 1.2 V}
      - {symbol: VTL(LVDS), key: VTL, name: Differential low threshold,  min: -100,              unit: mV, when: VCM = 1.2 V}
      - {symbol: VCM,                 name: Common mode voltage,         min: 1.125, max: 1.375, unit: V}
      - {symbol: "|VID|",   key: VID, name: Differential voltage,        min: 100,   max: 600,   unit: mV}
      - {symbol: RT,                  name: Termination,                 typ: 100,               unit: ohm}

backlight:
  - source: 4.3.2 LED Converter Specification
    page: 11
    rows:
      - {symbol: LED_VCCS, name: Converter supply, min: 6, typ: 12.0, max: 21.0, unit: V}
      - {symbol: ILEDRUSH, name: Converter inrush current,            max: 1.5,  unit: A, when: a rise of 0.5 ms}
      - {name: Enable high level, min: 2.4, max: 5.0, unit: V, rating: LED_EN}
      - {name: Enable low level,  min: 0,   max: 0.5, unit: V, rating: LED_EN}
      - {name: PWM high level,    min: 2.4, max: 5.0, unit: V, rating: LED_PWM}
      - {name: PWM low level,     min: 0,   max: 0.5, unit: V, rating: LED_PWM}
      - {name: PWM duty without noise or flashes, key: quiet_pwm_duty, measures: pwm_duty, min: 10, max: 100, unit: "%", firmness: recommended}
      - {name: PWM duty, key: pwm_duty, measures: pwm_duty, min: 5, max: 100, unit: "%"}
      - {symbol: VPWM_pp, name: PWM ripple, max: 100, unit: mV}
      - {symbol: fPWM, measures: pwm_frequency, min: 190, max: 2K, unit: Hz}
      - {symbol: ILED, name: Converter current, min: (322), typ: (392), max: (417), unit: mA, when: "LED_VCCS = 12 V, fPWM = 200 Hz, full duty"}
    facts:
      Waterfall: Below 1 kHz, keep fPWM from N + 0.33 to N + 0.66 times the frame rate, for a whole N of 3 or more
  - source: 4.3.3 Backlight Unit
    page: 13
    when: Ta = 25 ± 2 °C
    rows:
      - {symbol: VL,  name: Light bar voltage, min: 26, typ: 29,    max: 30,    unit: V,  when: full duty}
      - {symbol: IL,  name: Light bar current,          typ: 135,               unit: mA, when: full duty}
      - {symbol: PL,  name: Light bar power,            typ: 3.915, max: 4.050, unit: W,  equals: IL * VL}
      - {symbol: LBL, name: LED life,          min: 12000,                      unit: Hrs, when: "to half brightness, at 22.5 mA in each LED"}
    errata:
      - {printed: a starting voltage of about 1000 V in 8.3, used: the voltages of this table, why: That is the warning for a lamp., status: settled}

timings:
  de:
    source: 4.5 Display Timing Specifications
    page: 17
    about: One of the two LVDS ports, on its parallel side; the chart has data enable active high
    sync: de
    clocks_per_pixel: 1/2
    rows:
      - {symbol: 1/Tc, measures: clock,      min: (72.46), typ: (76.27), max: (80.08), unit: MHz}
      - {symbol: TV,   measures: v_total,    min: (1087),  typ: (1142),  max: (1427),  unit: TH}
      - {symbol: TVD,  measures: v_active,   min: 1080,    typ: 1080,    max: 1080,    unit: TH}
      - {symbol: TVB,  measures: v_blanking, min: TV-TVD,  typ: (62),    max: TV-TVD,  unit: TH}
      - symbol: TH
        measures: h_total
        min: (2020)
        typ: (2226)
        max: (2782)
        unit: Tc
        errata: &pixels
          - {printed: {unit: Tc}, used: {unit: Pixel}, why: "The clock is that of one port, which carries every other pixel. In clocks the typical values would make 30 Hz, and the EDID has twice the clock.", status: settled}
      - symbol: THD
        measures: h_active
        min: 1920
        typ: 1920
        max: 1920
        unit: Tc
        errata:
          - {answers: [geometry], printed: {unit: Tc}, used: {unit: Pixel}, why: Each of the two ports carries 960 of them., status: settled}
      - {symbol: THB,  measures: h_blanking, min: TH-THD,  typ: (306),   max: TH-THD,  unit: Tc, errata: *pixels}

edid:
  source: Appendix EDID Data Structure
  page: 27
  bytes: >-
    00 FF FF FF FF FF FF 00 0D AE BA 15 00 00 00 00
    1D 16 01 03 80 22 13 78 0A 45 95 9F 57 59 98 28
    14 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 96 3B 80 32 71 38 3E 40 5A 3C
    69 00 58 C2 10 00 00 18 00 00 00 FE 00 4E 31 35
    36 48 47 45 2D 4C 47 31 0A 20 00 00 00 FE 00 43
    4D 4E 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 4E 31 35 36 48 47 45 2D 4C 47 31 0A 20 00 BE

power_sequence:
  - source: 4.6 Power On/Off Sequence
    page: 18
    when: between one tenth and nine tenths
    rows:
      - {symbol: t1, name: Rise time of VCCS,     min: 0.5, max: 10, unit: ms}
      - {symbol: t7, name: Fall time of VCCS,     min: 0.5, max: 10, unit: ms}
      - {symbol: tA, name: Rise time of LED_VCCS, min: 0.5, max: 10, unit: ms}
      - {symbol: tB, name: Fall time of LED_VCCS, min: 0,   max: 10, unit: ms}
    facts:
      Idle inputs: They should not float while there is no video
      Cable: Plug it only with the power off

waits:
  - {symbol: t2, after: VCCS.on,       before: video.on,     needed: true, min: 0 ms, max: 50 ms, source: &power_order 4.6 Power On/Off Sequence, page: 18}
  - {symbol: t3, after: video.off,     before: VCCS.off,     needed: true, min: 0 ms, max: 50 ms, source: *power_order, page: 18}
  - {symbol: t4, after: VCCS.off,      before: VCCS.on,                    min: 500 ms,           source: *power_order, page: 18}
  - {symbol: t5, after: video.on,      before: backlight.on, needed: true, min: 200 ms,           source: *power_order, page: 18}
  - {symbol: t6, after: backlight.off, before: video.off,    needed: true, min: 200 ms,           source: *power_order, page: 18}
  - {symbol: tC, after: LED_VCCS.on,   before: LED_PWM.on,   needed: true, min: 10 ms,            source: *power_order, page: 18}
  - {symbol: tD, after: LED_PWM.off,   before: LED_VCCS.off, needed: true, min: 10 ms,            source: *power_order, page: 18}
  - {symbol: tE, after: LED_PWM.on,    before: LED_EN.on,    needed: true, min: 10 ms,            source: *power_order, page: 18}
  - {symbol: tF, after: LED_EN.off,    before: LED_PWM.off,  needed: true, min: 10 ms,            source: *power_order, page: 18}

optical:
  - source: 5.2 Optical Specifications
    page: 19
    when: "Ta = 25 ± 2 °C, 50 ± 10 %RH, VCCS = 3.3 V, IL = 135 mA, below 2 lux, after 20 minutes"
    rows:
      - {symbol: CR,   measures: contrast,  min: 500, typ: 600, when: at the centre}
      - {symbol: TR,   measures: rise_time,           typ: 3, max: 8,  unit: ms, when: white to black}
      - {symbol: TF,   measures: fall_time,           typ: 8, max: 13, unit: ms, when: black to white}
      - {symbol: LAVE, name: Mean luminance of five points, min: 250, typ: 300, unit: cd/m2}
      - {symbol: Rx, measures: red_x,   typ: (0.622)±0.03}
      - {symbol: Ry, measures: red_y,   typ: (0.340)±0.03}
      - {symbol: Gx, measures: green_x, typ: (0.349)±0.03}
      - {symbol: Gy, measures: green_y, typ: (0.595)±0.03}
      - {symbol: Bx, measures: blue_x,  typ: (0.158)±0.03}
      - {symbol: By, measures: blue_y,  typ: (0.079)±0.03}
      - {symbol: Wx, measures: white_x, typ: 0.313±0.03}
      - {symbol: Wy, measures: white_y, typ: 0.329±0.03}
      - {symbol: θx+, key: viewing_angle_right,  name: Viewing angle right,  min: 60, typ: 70, unit: deg, when: CR >= 10}
      - {symbol: θx-, key: viewing_angle_left,   name: Viewing angle left,   min: 60, typ: 70, unit: deg, when: CR >= 10}
      - {symbol: θY+, key: viewing_angle_top,    name: Viewing angle top,    min: 50, typ: 60, unit: deg, when: CR >= 10}
      - {symbol: θY-, key: viewing_angle_bottom, name: Viewing angle bottom, min: 50, typ: 60, unit: deg, when: CR >= 10}
      - {symbol: δW5p, key: uniformity, measures: uniformity, min: 80, unit: "%", when: over five points}

grids:
  colours:
    source: 4.4.3 Color Data Input Assignment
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
    page: 22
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
    page: 24
    rows:
      - {name: Panels per box,  fixed: 20}
      - {name: Panels per tray, fixed: 4}
      - {name: Box length, typ: 500,   unit: mm, inferred: &no_unit The unit is not printed.}
      - {name: Box width,  typ: 370,   unit: mm, inferred: *no_unit}
      - {name: Box height, typ: 270,   unit: mm, inferred: *no_unit}
      - {name: Box weight, typ: 10.58, unit: kg}
  - source: 7.3 Pallet
    page: 25
    rows:
      - {name: Pallet length, typ: 1150, unit: mm}
      - {name: Pallet width,  typ: 1080, unit: mm}
      - {name: Pallet height, typ: 145,  unit: mm}

unknown:
  Frame rate: No row limits it. The typical values make 60 Hz.
  LVDS skew: No margin is given, between pairs or between the ports.
  BIST: Nothing says which level starts the self test, or whether the pin may stay open.
  VEDID: It has a nominal 3.3 V and no range.
