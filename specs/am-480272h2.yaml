# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, with its figures.
format: 1
panel:
  vendor: AMP Display
  model: AM-480272H2
  revision: "2009-04-20"
  date: 2009-04-20
  about: 4.3-inch 480 x 272 module with a 24-bit RGB input and a resistive touch panel

revisions:
  - {version: "2009-04-20", date: 2009-04-20, changes: "First edition, which has a date and no number"}

physical:
  - source: 2 Physical Specifications
    page: 3
    rows:
      - {name: Diagonal,       measures: diagonal,      typ: 4.3,    unit: inch}
      - {name: Columns,        measures: columns,       fixed: 480}
      - {name: Rows,           measures: rows,          fixed: 272}
      - {name: Visible width,                           typ: 98.7,   unit: mm}
      - {name: Visible height,                          typ: 57.5,   unit: mm}
      - {name: Active width,   measures: active_width,  typ: 95.04,  unit: mm}
      - {name: Active height,  measures: active_height, typ: 53.856, unit: mm}
      - {name: Pitch x,        measures: pitch_x,       typ: 0.198,  unit: mm}
      - {name: Pitch y,        measures: pitch_y,       typ: 0.198,  unit: mm}
      - {name: Width,                                   typ: 105.5,  unit: mm}
      - {name: Height,                                  typ: 114.05, unit: mm, when: with the cable}
      - {name: Depth,                                   typ: 5.05,   unit: mm}
      - {name: Height of the frame, typ: 67.2±0.2, unit: mm, source: 14 Outline Dimension, page: 21}
    facts:
      Part number: AM480272H2TMQW-T00H
      Technology: a-Si TFT
      Display mode: Transmissive, normally white
      Colours: 16.7M, from 8 bits each
      Colour filter: RGB vertical stripe
      Grey inversion: At 6 o'clock
      Rest after a test: One hour at 15 to 35 °C and 45 to 65 %RH, except after the tests in operation

link:
  source: 1 Features
  page: 3
  kind: rgb
  bits: 8

connectors:
  main:
    source: 7 TFT LCD Panel FPC Descriptions
    page: 9
    about: Flexible cable. No input has a pull-up or a pull-down.
    pins:
      - {pin: 1..2,   name: GND}
      - {pin: 3..4,   name: VCC,    supply: VDD}
      - {pin: 5..12,  name: R0..R7, signal: red}
      - {pin: 13..20, name: G0..G7, signal: green}
      - {pin: 21..28, name: B0..B7, signal: blue}
      - {pin: 29,     name: GND}
      - {pin: 30,     name: DCLK,   signal: clock}
      - {pin: 31,     name: DISP,   signal: display}
      - {pin: 32,     name: Hsync,  signal: hsync}
      - {pin: 33,     name: Vsync,  signal: vsync}
      - {pin: 34,     name: NC}
      - {pin: 35..36, name: AVDD,   io: nc}
      - {pin: 37,     name: NC}
      - {pin: 38..40, name: Test1..Test3, io: nc}
  backlight:
    source: 5.3 Pin definition of Backlight
    page: 6
    pins:
      - {pin: 1,    name: LED_K, signal: led_cathode}
      - {pin: 2..3, name: NC}
      - {pin: 4,    name: LED_A, signal: led_anode}
  touch:
    source: 5.4 Touch Panel Electrical Specification
    page: 7
    pins:
      - {pin: 1, name: YU, signal: touch, about: Top}
      - {pin: 2, name: XL, signal: touch, about: Left}
      - {pin: 3, name: YD, signal: touch, about: Bottom}
      - {pin: 4, name: XR, signal: touch, about: Right}

absolute:
  - source: 3 Absolute Maximum Ratings
    page: 3
    rows:
      - {symbol: VCC, name: Logic supply,              min: -0.3, max: 5.0, unit: V}
      - {symbol: TOP, measures: operating_temperature, min: -20,  max: 70,  unit: °C}
      - {symbol: TST, measures: storage_temperature,   min: -30,  max: 80,  unit: °C}
      - {symbol: If,  name: LED forward current,                  max: 20,  unit: mA, when: each LED}
      - symbol: Pd
        name: LED power
        max: 64
        unit: mW
        when: each LED
        errata:
          - {printed: "64 mW, beside a current of up to 20 mA", used: both as printed, why: "At the typical 3.3 V of one LED, 20 mA make 66 mW.", status: open}

electrical:
  - source: 3.1 Power Voltage
    page: 4
    rows:
      - {symbol: VCC, name: Logic supply, min: 2.7, typ: 3.0, max: 3.6, unit: V, inferred: The unit is left blank.}
  - source: 5.1 LCD driving
    page: 6
    rows:
      - symbol: VDD
        name: Supply voltage
        min: 3.0
        typ: 3.3
        max: 3.6
        unit: V
        rating: VCC
        errata:
          - printed: {min: 3.0, unit: V}
            used: 3.0 V, with a warning down to 2.5 V
            other: {min: 2.5}
            why: The one supply starts at 2.7 V in 3.1, and at 2.5 V in the pin table.
            status: open
      - {symbol: VIH, name: Input high level, min: 0.8 VDD, max: VDD,     unit: V}
      - {symbol: VIL, name: Input low level,  min: 0,       max: 0.2 VDD, unit: V}
      - {symbol: IDD, name: Supply current,   typ: 45, unit: mA, when: "fV = 60 Hz, Ta = 25 °C, all black"}
    errata:
      - {printed: levels for DEN and for six bits of each colour, used: the levels hold for every input, why: The connector has eight bits of each and no DEN., status: settled}

backlight:
  - source: 5.2 LED back light specification
    page: 6
    rows:
      - {symbol: Vf, name: LED voltage, typ: 23.1,          unit: V, when: If = 18 mA}
      - {symbol: If, name: LED current, typ: 18,   max: 20, unit: mA}
      - {symbol: ILED, name: LED current when hot, max: 15, unit: mA, when: Ta > 60 °C}
      - {measures: uniformity, min: 70, unit: "%", when: If = 18 mA}
    facts:
      LEDs: Seven white ones in series, driven at a constant current
      Derating: The chart allows 20 mA up to 40 °C, then falls in a line through 15 mA at 60 °C, and ends at 70 °C

touch:
  - source: 5.4 Touch Panel Electrical Specification
    page: 7
    rows:
      - {name: X resistance,          typ: 800±350, unit: ohm}
      - {name: Y resistance,          typ: 350±250, unit: ohm}
      - {name: Insulation resistance, min: "> 20",  unit: Mohm, when: 25 V DC}
      - {name: Linearity,             min: -1.5, max: 1.5, unit: "%"}
      - {name: Pen life,              min: 100000,  when: strokes}
      - {name: Hitting life,          min: 1000000, when: touches}

ac:
  - source: 8.3 Timing Chart 2
    page: 11
    rows:
      - {symbol: tdiss, name: DISP setup to Vsync,  min: 10, unit: ns}
      - {symbol: tdish, name: DISP hold from Vsync, min: 10, unit: ns}
      - symbol: PWCLK
        measures: clock_period
        min: 66.7
        unit: ns
        errata:
          - {printed: {min: 66.7, unit: ns}, used: {min: 200/3}, why: "It is the period of 15 MHz, rounded up. Its own note and 8.2 both allow 15 MHz.", status: settled}
      - {symbol: PWH,  name: Clock high, measures: clock_pulse, min: 26.7, unit: ns}
      - {symbol: PWL,  name: Clock low,  measures: clock_pulse, min: 26.7, unit: ns}
      - {symbol: ths,  measures: hsync_setup, min: 10, unit: ns}
      - {symbol: thh,  measures: hsync_hold,  min: 10, unit: ns}
      - {symbol: tds,  measures: data_setup,  min: 10, unit: ns}
      - {symbol: tdh,  measures: data_hold,   min: 10, unit: ns}
      - {symbol: tdes, measures: de_setup,    min: 10, unit: ns}
      - {symbol: tdeh, measures: de_hold,     min: 10, unit: ns}
      - {symbol: tvhs, measures: vsync_setup, min: 10, unit: ns}
      - {symbol: tvhh, measures: vsync_hold,  min: 10, unit: ns}
    errata:
      - {answers: [pin_role], printed: "setup and hold times for DE, which the charts also show", used: the panel takes the syncs only, why: "Neither the pin table nor the outline drawing has a DE pin. The charts are those of the driver chip.", status: open}
      - {printed: tvhs and tvhh from the edges of Hsync in the chart of 8.4, used: from the edge of the clock, why: The table lists them like the other setup and hold times., status: open}

timings:
  hv:
    source: 8.2 Timing Specification
    page: 11
    about: 24-bit parallel RGB, placed by the sync pulses
    sync: hv
    edge: falling
    rows:
      - {symbol: 1/tC, measures: clock,      typ: 9, max: 15, unit: MHz}
      - {symbol: 1/fH, measures: line_rate,  typ: 17.14,      unit: KHz}
      - {symbol: 1/fV, measures: frame_rate, typ: 59.94,      unit: Hz}
      - symbol: th
        measures: h_total
        min: 575
        typ: 575
        max: 605
        unit: CLK
        errata:
          - {answers: [total], printed: {min: 575, typ: 575, unit: CLK}, used: {min: 525, typ: 525}, why: "The typical parts make 525, as do 9 MHz over 17.14 kHz. Note 3 asks for over 44 clocks of blanking.", status: settled}
      - {symbol: thd, measures: h_active,      min: 480, typ: 480, max: 480, unit: CLK}
      - {symbol: thf, measures: h_front_porch, min: 2,   typ: 2,   max: 82,  unit: CLK}
      - {symbol: thp, measures: h_sync,        min: 2,   typ: 41,  max: 41,  unit: CLK}
      - {symbol: thb, measures: h_back_porch,  min: 2,   typ: 2,   max: 41,  unit: CLK}
      - {symbol: thf+thp+thb, measures: h_blanking, min: "> 44", unit: CLK}
      - symbol: tv
        measures: v_total
        min: 285
        typ: 286
        max: 511
        unit: H
        errata:
          - {printed: a minimum of 285 with a dash after it, used: 285 lines, why: The dash is that of an empty cell., status: settled}
      - {symbol: tvd, measures: v_active,      min: 272, typ: 272, max: 272, unit: H}
      - {symbol: tvf, measures: v_front_porch, min: 1,   typ: 2,   max: 227, unit: H}
      - {symbol: tvp, measures: v_sync,        min: 1,   typ: 10,  max: 11,  unit: H}
      - {symbol: tvb, measures: v_back_porch,  min: 1,   typ: 2,   max: 11,  unit: H}
      - {measures: h_start, fixed: 43, unit: CLK, firmness: recommended, inferred: "With no DE, the picture starts at a fixed place. Each column of the table leaves 43 clocks for sync and back porch."}
      - {measures: v_start, fixed: 12, unit: H,   firmness: recommended, inferred: "With no DE, the picture starts at a fixed place. Each column of the table leaves 12 lines for sync and back porch."}
      - {measures: hsync_polarity, fixed: negative, source: 8.1 Parallel RGB input timing Chart, page: 10}
      - {measures: vsync_polarity, fixed: negative, source: 8.1 Parallel RGB input timing Chart, page: 10}
    errata:
      - {printed: a note on a serial input at up to 33 MHz, used: parallel input only, why: No pin selects another input., status: settled}

optical:
  - source: 4 Optical Characteristics
    page: 4
    when: "IL = 20.0 mA, in the dark"
    rows:
      - {symbol: Tr+Tf, key: response_time, measures: response_time, typ: 40, unit: ms}
      - {symbol: CR, measures: contrast, typ: 250}
      - {symbol: Θ, key: viewing_angle_vertical,   name: Viewing angle vertical,   typ: 90,  unit: deg, when: CR >= 10}
      - {symbol: Φ, key: viewing_angle_horizontal, name: Viewing angle horizontal, typ: 130, unit: deg, when: CR >= 10}
      - {symbol: L,  measures: luminance, typ: 200, unit: cd/m2, when: at the centre}
      - symbol: Wx
        measures: white_x
        min: 0.25
        typ: 0.301
        max: 0.351
        errata:
          - {answers: [lopsided], numbers: [0.051, 0.05], printed: a minimum of 0.25, used: as printed, why: It is 0.251 with a digit less., status: settled}
      - symbol: Wy
        measures: white_y
        min: 0.27
        typ: 0.339
        max: 0.389
        errata:
          - {answers: [lopsided], numbers: [0.069, 0.05], printed: "a minimum of 0.27, which is 0.069 below the typical value", used: as printed, why: The other three limits are about 0.05 from theirs., status: open}
    errata:
      - {printed: test points on an area of 87.84 x 49.776 mm, used: nine points of the active area, why: The figure is that of a smaller panel., status: settled}
  - source: 11 Incoming Inspection Standard
    page: 15
    when: "by eye from 30 cm, at 25 ± 5 °C, 60 ± 25 %RH"
    rows:
      - {name: Bright dots,                max: 2, when: seen through a 6 % filter}
      - {name: Dark dots,                  max: 4}
      - {name: Bright and dark dots,       max: 6}
      - {name: Distance between dark dots, min: 5, unit: mm}
      - {name: Spots,                      max: 4, when: "of 0.1 to 0.3 mm, over 20 mm apart; none larger"}
      - {name: Small blemishes,            max: 3, when: of 0.15 to 0.20 mm}
      - {name: Large blemishes,            max: 2, when: "of 0.20 to 0.30 mm; none larger"}
      - name: Scratches
        max: 3
        when: "0.3 to 2.0 mm long, over 20 mm apart"
        errata:
          - {printed: a width above 0.05 mm and below 0.03 mm, used: no limit of width, why: No width is both., status: open}
      - {name: Bubbles,                    max: 4, when: "of 0.15 to 0.5 mm; none larger"}
    facts:
      Sampling: MIL-STD-105E, level II, single
      Acceptable quality level: 0.4 for major defects, 1.5 for minor ones
      Major defects: No or wrong picture, shorts, opens, a dark or flickering backlight, wrong or missing parts, solder balls over 0.45 mm
      Other minor defects: Misshapen dots, stains, rust, poor joints, parts half off their pads, smaller solder debris, board repairs, and mura seen through a 6 % filter

grids:
  colours:
    source: 9 Color Data Assignment
    page: 13
    about: The data of the basic colours and of the ends of the grey scales
    columns: [R, G, B]
    rows:
      - {name: Black,     cells: [0x00, 0x00, 0x00]}
      - {name: Red,       cells: [0xFF, 0x00, 0x00]}
      - {name: Green,     cells: [0x00, 0xFF, 0x00]}
      - {name: Blue,      cells: [0x00, 0x00, 0xFF]}
      - {name: Cyan,      cells: [0x00, 0xFF, 0xFF]}
      - {name: Magenta,   cells: [0xFF, 0x00, 0xFF]}
      - {name: Yellow,    cells: [0xFF, 0xFF, 0x00]}
      - {name: White,     cells: [0xFF, 0xFF, 0xFF]}
      - {name: Red 0,     cells: [0x00, 0x00, 0x00]}
      - {name: Red 1,     cells: [0x01, 0x00, 0x00]}
      - {name: Red 2,     cells: [0x02, 0x00, 0x00]}
      - {name: Red 254,   cells: [0xFE, 0x00, 0x00]}
      - {name: Red 255,   cells: [0xFF, 0x00, 0x00]}
      - {name: Green 0,   cells: [0x00, 0x00, 0x00]}
      - {name: Green 1,   cells: [0x00, 0x01, 0x00]}
      - {name: Green 2,   cells: [0x00, 0x02, 0x00]}
      - {name: Green 254, cells: [0x00, 0xFE, 0x00]}
      - {name: Green 255, cells: [0x00, 0xFF, 0x00]}
      - {name: Blue 0,    cells: [0x00, 0x00, 0x00]}
      - {name: Blue 1,    cells: [0x00, 0x00, 0x01]}
      - {name: Blue 2,    cells: [0x00, 0x00, 0x02]}
      - {name: Blue 254,  cells: [0x00, 0x00, 0xFE]}
      - {name: Blue 255,  cells: [0x00, 0x00, 0xFF]}

reliability:
  - source: 12 Reliability Test
    page: 18
    tests:
      - {name: High temperature operation, kind: heat,      powered: true,  conditions: {high_temperature: 70 °C, duration: 96 h}, about: Within 3 °C}
      - {name: Low temperature operation,  kind: cold,      powered: true,  conditions: {low_temperature: -20 °C, duration: 96 h}, about: Within 3 °C}
      - {name: High temperature storage,   kind: heat,      powered: false, conditions: {high_temperature: 80 °C, duration: 96 h}, about: Within 3 °C}
      - {name: Low temperature storage,    kind: cold,      powered: false, conditions: {low_temperature: -30 °C, duration: 96 h}, about: Within 3 °C}
      - {name: Thermal shock,       kind: thermal_cycling, conditions: {low_temperature: -30 °C, high_temperature: 80 °C, dwell: 30 min, transfer: 5 min, cycles: 5}, about: By way of 25 °C}
      - {name: Humidity,            kind: damp_heat, conditions: {high_temperature: 40 °C, humidity: 90 %RH, duration: 96 h}, about: Not condensing}
      - {name: Vibration in carton, kind: vibration, conditions: {low_frequency: 10 Hz, high_frequency: 55 Hz, cycle_time: 1 min, stroke: 0.75 mm, duration: 30 min, directions: 3}, about: The stroke is printed as an amplitude}
  - source: 5.4 Touch Panel Electrical Specification
    page: 7
    tests:
      - {name: Pen wear,     kind: wear, conditions: {cycles: 100000, force: 150 gf, tip_radius: 0.8 mm, speed: 60 mm/s}, about: "Plastic pen, 3 mm inside the active area"}
      - {name: Hitting wear, kind: wear, conditions: {cycles: 1000000, force: 250 gf, tip_radius: 8 mm, rate: 4 Hz}, about: "Silicone rubber, 240 times a minute"}

packing:
  - source: 13.3 Storage precautions
    page: 19
    rows:
      - {name: Warehouse temperature, min: 0, max: 35,   unit: °C,    firmness: recommended}
      - {name: Warehouse humidity,            max: < 60, unit: "%RH", firmness: recommended}

unknown:
  Power sequence: None is given, for the supply, DISP or the backlight.
  Lowest clock: The table leaves its cell empty.
  LED life: It is not given.
  Packing: No carton is described, and no weight is given.
