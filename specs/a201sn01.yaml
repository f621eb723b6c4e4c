# yaml-language-server: $schema=schema.json
# Model-transcribed from the OCR text of the datasheet, without its figures.
format: 1
panel:
  vendor: AU Optronics
  model: A201SN01
  revision: "3.01"
  date: 2003-04-22
  about: 20.1-inch 800 x 600 module with a 24-bit TTL input and six lamps
  errata:
    - {answers: [revision], numbers: [3.01], printed: "version 3.01, but a record of revision that ends at version 1", used: the tables of version 3.01, why: "Later changes went unrecorded, such as those to response time and white point.", status: settled}

revisions:
  - {version: "0", date: 2001-12-15, changes: First draft}
  - version: "1"
    date: 2002-04-11
    changes: >-
      Height 345 to 347 mm and depth 25 to 23 mm. VCC 4.7..5.3 to 4.75..5.25 V. IA 700/800 to
      800/1000 mA. IRUSH TBD to 1.5. H/V mode added. VL 740/820/900 to 720/800/880 V. IL 5/6 to
      4/5.5 mA. PL 4.92 to 4.4 x 6 W. FL 50 to 52 kHz. Tr 4/8 to 6/10 ms. Tf 12/24 to 16/25 ms.
      Wx 0.283/0.313/0.343 to 0.25/0.28/0.31. Wy 0.299/0.329/0.359 to 0.27/0.30/0.33. Storage and
      thermal shock tests 70 to 60 °C. New outline drawing.

physical:
  - source: A Physical specifications
    rows:
      - {name: Columns,         measures: columns,       fixed: 800}
      - {name: Rows,            measures: rows,          fixed: 600}
      - {name: Active width,    measures: active_width,  typ: 408,  unit: mm}
      - {name: Active height,   measures: active_height, typ: 306,  unit: mm}
      - {name: Diagonal,        measures: diagonal,      typ: 20.1, unit: inch}
      - {name: Pitch x,         measures: pitch_x,       typ: 0.51, unit: mm}
      - {name: Pitch y,         measures: pitch_y,       typ: 0.51, unit: mm}
      - {name: White luminance, measures: luminance,     typ: 500,  unit: nit}
      - {name: Colour gamut,    measures: gamut,         typ: 72,   unit: "%"}
      - {name: Response time,   measures: response_time, typ: 16,   unit: ms, equals: Tr + Tf}
      - {name: Width,                                    typ: 448,  unit: mm}
      - {name: Height,                                   typ: 347,  unit: mm}
      - {name: Depth,                                    typ: 23,   unit: mm}
      - {name: Weight,                                   typ: 3500, unit: g}
    facts:
      Model version: V.3
      Display mode: TN, normally white, with SWV film
      Colour filter: RGB vertical stripe
      Colours: 16.7M, from 8 bits each
      Interface: TTL, one port
      Surface: Hard coating and LR
      Rest after a test: One hour at room temperature before it is judged, except after ESD

connectors:
  main:
    source: B.1 Pin assignment
    about: CN1
    part: Hirose FH12-50S-0.5SH or compatible
    pins:
      - {pin: 1..3,   name: NC,     io: nc}
      - {pin: 4..5,   name: GND,    io: ground}
      - {pin: 6..9,   name: VCC,    io: power, supply: VCC}
      - {pin: 10,     name: GND,    io: ground}
      - {pin: 11,     name: HSYNC,  io: input, signal: hsync, about: Active low}
      - {pin: 12,     name: VSYNC,  io: input, signal: vsync, about: Active low}
      - {pin: 13,     name: GND,    io: ground}
      - {pin: 14,     name: DE,     io: input, signal: de}
      - {pin: 15,     name: GND,    io: ground}
      - {pin: 16,     name: DCLK,   io: input, signal: clock}
      - {pin: 17,     name: GND,    io: ground}
      - {pin: 18..21, name: R7..R4, io: input, signal: red}
      - {pin: 22,     name: GND,    io: ground}
      - {pin: 23..26, name: R3..R0, io: input, signal: red}
      - {pin: 27,     name: GND,    io: ground}
      - {pin: 28..31, name: G7..G4, io: input, signal: green}
      - {pin: 32,     name: GND,    io: ground}
      - {pin: 33..36, name: G3..G0, io: input, signal: green}
      - {pin: 37,     name: GND,    io: ground}
      - {pin: 38..41, name: B7..B4, io: input, signal: blue}
      - {pin: 42,     name: GND,    io: ground}
      - {pin: 43..46, name: B3..B0, io: input, signal: blue}
      - pin: 47
        name: unnamed
        io: unknown
        errata:
          - {answers: [pin_role], printed: no name and no function, used: unknown, why: "Every other group of four data pins is followed by a ground, so this may be one.", status: open}
      - {pin: 48,     name: GND,    io: ground}
      - {pin: 49..50, name: NC,     io: nc}
  lamp:
    source: B.3e Backlight unit
    about: CN2
    part: JST BHSR-02VS-1
    mate: JST SM02B-BHS-1-TB
    pins:
      - {pin: 1, name: H, io: power,  about: "High voltage; the cable is pink for the centre lamp, else dark grey"}
      - {pin: 2, name: L, io: ground, about: Lamp return; white cable}

absolute:
  - source: B.2 Absolute maximum ratings
    rows:
      - {symbol: VCC, name: Supply voltage, min: -0.3, max: 5.5,       unit: V, when: 25 °C}
      - {symbol: VLH, name: Input voltage,  min: -0.3, max: VCC + 0.3, unit: V, when: 25 °C}
      - {symbol: Top, measures: operating_temperature, min: 0,   max: +50, unit: °C}
      - {symbol: TST, measures: storage_temperature,   min: -20, max: +70, unit: °C}
      - {name: Humidity,             max: 90, unit: "%RH", when: "up to 40 °C, not condensing"}
      - {name: Wet bulb temperature, max: 39, unit: °C,    when: above 40 °C}

electrical:
  - source: B.3a Typical operating conditions
    rows:
      - {symbol: VCC, name: Supply voltage, min: 4.75, typ: 5.0, max: 5.25, unit: V}
      - {symbol: IA,  name: Supply current,            typ: 800, max: 1000, unit: mArms, when: 5 V and 25 °C}
      - symbol: IRUSH
        name: Inrush current
        max: 1.5
        unit: mApeak
        current: inrush
        errata:
          - {answers: [load], numbers: [800], printed: {unit: mApeak}, used: {unit: Apeak}, why: An inrush cannot be below the steady 800 mA., status: settled}
      - {symbol: VIL, name: Input low level,  min: 0,   max: 1.0, unit: V, rating: VLH}
      - {symbol: VIH, name: Input high level, min: 2.3, max: 3.3, unit: V, rating: VLH}
      - {symbol: VRP, name: Supply ripple,              max: 100, unit: mVp-p}

backlight:
  - source: B.3e Backlight unit
    when: one lamp
    rows:
      - {symbol: VL, name: Lamp voltage, min: 720, typ: 800,     max: 880, unit: Vrms,  when: 25 °C}
      - {symbol: IL, name: Lamp current, min: 4,   typ: 5.5,     max: 7,   unit: mArms, when: 25 °C}
      - {symbol: PL, name: Lamp power,             typ: 4.4 * 6,           unit: W,     when: all six lamps, equals: 6 * VL * IL}
      - {symbol: Vs, key: Vs_0C,  name: Starting voltage, max: 1500, unit: Vrms, when: 0 °C}
      - {symbol: Vs, key: Vs_25C, name: Starting voltage, max: 1150, unit: Vrms, when: 25 °C}
      - {symbol: FL, name: Lamp frequency, min: 40, typ: 52, max: 60, unit: KHz}
      - symbol: LL
        name: Lamp life
        min: 50000
        unit: h
        when: to half brightness, at 25 °C and 6 mA
        errata:
          - {printed: life at 6 mA, used: as printed, why: 6 mA was the typical current before version 1 lowered it to 5.5 mA., rests_on: {backlight.IL: {typ: 5.5}}, status: open}
      - {name: Waveform symmetry, min: "> 90", unit: "%"}
      - {name: Open voltage time, min: "> 1",  unit: s, when: inverter with a shutdown function}
    facts:
      Open voltage: That of the inverter must exceed the starting voltage at 0 °C
      Interference: Keep the lamp frequency away from the line rate and its harmonics

link: {source: A Physical specifications, kind: rgb, bits: 8}

timings:
  de:
    source: B.3c DE mode
    about: 24-bit parallel RGB with data enable
    inferred: Its table has no sync rows, so the syncs are taken to be ignored.
    sync: de
    edge: falling
    rows:
      - {symbol: Fck,  measures: clock,      min: 38,   typ: 40,   max: 50,   unit: MHz}
      - {symbol: Thb1, measures: h_blanking, min: 235,  typ: 256,  max: 500,  unit: clk}
      - {symbol: Thd,  measures: h_active,   fixed: 800,                      unit: clk}
      - {symbol: Th,   measures: h_total,    min: 1035, typ: 1056, max: 1300, unit: clk}
      - {              measures: frame_rate, min: 46,   typ: 60,   max: 76,   unit: Hz}
      - {symbol: Tvb1, measures: v_blanking, min: 10,   typ: 28,   max: 150,  unit: lines}
      - {symbol: Tvd,  measures: v_active,   fixed: 600,                      unit: lines}
      - {symbol: Tv,   measures: v_total,    min: 610,  typ: 628,  max: 750,  unit: lines}
  hv:
    source: B.3c H/V mode
    about: 24-bit parallel RGB, placed by the sync pulses
    sync: hv
    edge: falling
    rows:
      - {symbol: Fck, measures: clock, min: 38, typ: 40, max: 50, unit: MHz}
      - symbol: Thd
        measures: h_total
        min: 1030
        typ: 1056
        max: 1300
        unit: clk
        errata:
          - {printed: the horizontal display period, used: the line total, why: 1056 is the 800 active clocks plus the typical blanking., rests_on: {timings.hv.h_total: {typ: 1056}, timings.hv.h_blanking: {typ: 256}}, status: settled}
      - {symbol: Thw,     measures: h_sync,        min: 5,   typ: 128,                 unit: clk}
      - symbol: Thf
        measures: h_front_porch
        min: 10
        typ: 40
        unit: clk
        errata:
          - {answers: [unreachable], numbers: [10, 12], printed: a minimum of 10 clocks, used: "as printed, with all other rows", why: A picture that starts at 218 leaves 12 clocks of the shortest line., status: settled}
      - {symbol: Thb,     measures: h_back_porch,  min: 8,   typ: 88,                  unit: clk}
      - {symbol: Thw+Thb, measures: h_start,       min: 80,            max: Thd - 810, unit: clk}
      - {symbol: Thb1,    measures: h_blanking,    min: 230, typ: 256, max: 500,       unit: clk}
      - symbol: Tv
        measures: v_total
        min: 610
        typ: 628
        max: 650
        unit: lines
        errata:
          - {answers: [unreachable], numbers: [610, 625], printed: a minimum of 610 lines, used: "as printed, with all other rows", why: A picture that starts at line 25 needs 625., status: settled}
      - {symbol: Tw,      measures: v_sync,        min: 2,   typ: 4,                   unit: lines}
      - {symbol: Tvf,     measures: v_front_porch, min: 0,   typ: 1,                   unit: lines}
      - symbol: Tvb1
        measures: v_blanking
        min: 10
        typ: 28
        max: 50
        unit: lines
        errata:
          - {answers: [unreachable], numbers: [10, 25], printed: a minimum of 10 lines, used: "as printed, with all other rows", why: A picture that starts at line 25 needs 25., status: settled}
      - {symbol: Tvpd,    measures: sync_phase,    min: 2,   typ: 320,                 unit: clk}
      - symbol: The
        key: h_display_start
        name: Horizontal display start
        measures: h_start
        fixed: 218
        unit: clk
        errata:
          - answers: [total, conflict]
            printed: {fixed: 218, unit: clk}
            used: 218, with a warning down to the 216 of the typical values
            other: {fixed: "-", min: 216, max: 218}
            why: The typical sync and back porch make 216, and their sum is given a range.
            rests_on: {timings.hv.h_sync: {typ: 128}, timings.hv.h_back_porch: {typ: 88}}
            status: open
      - symbol: Tve
        key: v_display_start
        name: Vertical display start
        measures: v_start
        fixed: 25
        unit: lines
        errata:
          - answers: [total]
            printed: {fixed: 25, unit: lines}
            used: 25, with a warning up to the 27 of the typical values
            other: {fixed: "-", min: 25, max: 27}
            why: The typical blanking less the typical front porch makes 27.
            rests_on: {timings.hv.v_blanking: {typ: 28}, timings.hv.v_front_porch: {typ: 1}}
            status: open
      - {measures: hsync_polarity, fixed: negative}
      - {measures: vsync_polarity, fixed: negative}
      - {measures: h_active, fixed: 800, unit: clk,   source: A Physical specifications}
      - {measures: v_active, fixed: 600, unit: lines, source: A Physical specifications}

optical:
  - source: C Optical specifications
    when: 25 °C, in the dark, after 30 minutes, lamps at 5.5 mA and 52 kHz
    rows:
      - {symbol: Tr, measures: rise_time,           typ: 5,   unit: ms, when: "θ = 0°, white to black"}
      - {symbol: Tf, measures: fall_time,           typ: 11,  unit: ms, when: "θ = 0°, black to white"}
      - {symbol: CR, measures: contrast,  min: 400, typ: 500, when: θ = 0°}
      - {name: Viewing angle top,    key: viewing_angle_top_cr10,    min: 60, unit: deg, when: CR >= 10}
      - {name: Viewing angle bottom, key: viewing_angle_bottom_cr10, min: 60, unit: deg, when: CR >= 10}
      - {name: Viewing angle left,   key: viewing_angle_left_cr10,   min: 80, unit: deg, when: CR >= 10}
      - {name: Viewing angle right,  key: viewing_angle_right_cr10,  min: 80, unit: deg, when: CR >= 10}
      - {name: Viewing angle top,    key: viewing_angle_top_cr5,     min: 80, unit: deg, when: CR >= 5}
      - {name: Viewing angle bottom, key: viewing_angle_bottom_cr5,  min: 80, unit: deg, when: CR >= 5}
      - {name: Viewing angle left,   key: viewing_angle_left_cr5,    min: 80, unit: deg, when: CR >= 5}
      - {name: Viewing angle right,  key: viewing_angle_right_cr5,   min: 80, unit: deg, when: CR >= 5}
      - {symbol: YL, measures: luminance, min: 400,  typ: 500,  unit: nit, when: θ = 0°}
      - {symbol: Wx, measures: white_x,   min: 0.26, typ: 0.29, max: 0.32, when: θ = 0°}
      - {symbol: Wy, measures: white_y,   min: 0.28, typ: 0.31, max: 0.34, when: θ = 0°}
      - {symbol: Rx, measures: red_x,     min: 0.62, typ: 0.65, max: 0.68, when: θ = 0°}
      - {symbol: Ry, measures: red_y,     min: 0.30, typ: 0.33, max: 0.36, when: θ = 0°}
      - {symbol: Gx, measures: green_x,   min: 0.25, typ: 0.28, max: 0.31, when: θ = 0°}
      - {symbol: Gy, measures: green_y,   min: 0.58, typ: 0.61, max: 0.64, when: θ = 0°}
      - {symbol: Bx, measures: blue_x,    min: 0.11, typ: 0.14, max: 0.17, when: θ = 0°}
      - {symbol: By, measures: blue_y,    min: 0.04, typ: 0.07, max: 0.10, when: θ = 0°}
      - name: Colour saturation
        measures: gamut
        typ: 75
        unit: "%"
        errata:
          - {answers: [conflict], numbers: [75, 72], printed: "75 % here, and 72 % in A", used: both as printed, why: "The typical primaries span 75.5 % of NTSC, so 72 % may be an older figure.", rests_on: {optical.Rx: {typ: 0.65}, optical.Ry: {typ: 0.33}, optical.Gx: {typ: 0.28}, optical.Gy: {typ: 0.61}, optical.Bx: {typ: 0.14}, optical.By: {typ: 0.07}}, status: open}
      - {symbol: w, key: uniformity, measures: uniformity, min: 70, unit: "%", when: over nine points}

grids:
  colours:
    source: B.3b Display color v.s. input data signals
    about: The data of the basic colours and of the grey scales
    columns: [R, G, B]
    rows:
      - {name: Black,        cells: [0x00, 0x00, 0x00]}
      - {name: Blue,         cells: [0x00, 0x00, 0xFF]}
      - {name: Red,          cells: [0xFF, 0x00, 0x00]}
      - {name: Magenta,      cells: [0xFF, 0x00, 0xFF]}
      - {name: Green,        cells: [0x00, 0xFF, 0x00]}
      - {name: Cyan,         cells: [0x00, 0xFF, 0xFF]}
      - {name: Yellow,       cells: [0xFF, 0xFF, 0x00]}
      - {name: White,        cells: [0xFF, 0xFF, 0xFF]}
      - {name: Red black,    cells: [0x00, 0x00, 0x00]}
      - {name: Red dark,     cells: [0x01, 0x00, 0x00]}
      - {name: Red step 2,   cells: [0x02, 0x00, 0x00]}
      - {name: Red step 3,   cells: [0x04, 0x00, 0x00]}
      - {name: Red step 4,   cells: [0x08, 0x00, 0x00]}
      - {name: Red step 5,   cells: [0x10, 0x00, 0x00]}
      - {name: Red bright,   cells: [0xFD, 0x00, 0x00]}
      - {name: Red full,     cells: [0xFF, 0x00, 0x00]}
      - {name: Green black,  cells: [0x00, 0x00, 0x00]}
      - {name: Green dark,   cells: [0x00, 0x01, 0x00]}
      - {name: Green step 2, cells: [0x00, 0x02, 0x00]}
      - {name: Green step 3, cells: [0x00, 0x02, 0x00]}
      - {name: Green step 4, cells: [0x00, 0x02, 0x00]}
      - {name: Green step 5, cells: [0x00, 0x02, 0x00]}
      - {name: Green bright, cells: [0x00, 0xFD, 0x00]}
      - {name: Green full,   cells: [0x00, 0xFF, 0x00]}
      - {name: Blue black,   cells: [0x00, 0x00, 0x00]}
      - {name: Blue dark,    cells: [0x00, 0x00, 0x01]}
      - {name: Blue step 2,  cells: [0x00, 0x00, 0x02]}
      - {name: Blue step 3,  cells: [0x00, 0x00, 0x02]}
      - {name: Blue step 4,  cells: [0x00, 0x00, 0x02]}
      - {name: Blue step 5,  cells: [0x00, 0x00, 0x02]}
      - {name: Blue bright,  cells: [0x00, 0x00, 0xFD]}
      - name: Blue full
        cells: [0x00, 0x00, 0xFE]
        errata:
          - {printed: {cells: [0x00, 0x00, 0xFE]}, used: {cells: [0x00, 0x00, 0xFF]}, why: Blue is 0xFF among the basic colours., status: settled}
    errata:
      - {printed: 64 grey levels per colour, used: 256 levels, why: The same note counts 8 bits and 16777216 colours., status: settled}
      - {printed: the same data for steps 2 to 5 of green and of blue, used: as printed, why: "Red doubles at each step, so these rows may be misread.", status: open}

reliability:
  - source: D Reliability test items
    tests:
      - {name: High temperature storage,      kind: heat,      powered: false, conditions: {high_temperature: 60 °C, duration: 240 h}}
      - {name: Low temperature storage,       kind: cold,      powered: false, conditions: {low_temperature: -20 °C, duration: 240 h}}
      - {name: High temperature and humidity, kind: damp_heat, powered: true,  conditions: {high_temperature: 40 °C, humidity: 90 %RH, duration: 240 h}, about: Not condensing}
      - {name: High temperature operation,    kind: heat,      powered: true,  conditions: {high_temperature: 50 °C, duration: 240 h}}
      - {name: Low temperature operation,     kind: cold,      powered: true,  conditions: {low_temperature: 0 °C, duration: 240 h}}
      - {name: Temperature cycling, kind: thermal_cycling, powered: false, conditions: {low_temperature: -20 °C, high_temperature: 60 °C, dwell: 1 h, transfer: 10 min, cycles: 5}}
      - {name: ESD,        kind: esd,       powered: false, conditions: {voltage: 10 kV, capacitance: 150 pF, resistance: 150 ohm, interval: 1 s, points: 9, repeats: 10}}
      - {name: Vibration,  kind: vibration, powered: false, conditions: {acceleration: 1 G, low_frequency: 10 Hz, high_frequency: 500 Hz, cycle_time: 2.5 min, duration: 2 h, directions: 3}}
      - {name: Shock 50G,  kind: shock,     powered: false, conditions: {acceleration: 50 G, pulse: 11 ms, directions: 6, repeats: 1}}
      - {name: Shock 200G, kind: shock,     powered: false, conditions: {acceleration: 200 G, pulse: 2 ms, directions: 6, repeats: 1}}

packing:
  - source: G Packing
    rows:
      - {name: Panels per box, fixed: 3}
      - {name: Box length, typ: 565, unit: mm}
      - {name: Box width,  typ: 305, unit: mm}
      - {name: Box height, typ: 465, unit: mm}
      - {name: Box weight, max: 12,  unit: kg}

unknown:
  Power sequence: The chart of B.3a is lost, with all its delays. The lamp is lit only while the panel runs.
  DE polarity: Only the lost timing chart shows it.
