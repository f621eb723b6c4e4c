# yaml-language-server: $schema=schema.json
# Model-transcribed from the OCR text of the datasheet, without its figures.
format: 1
panel:
  vendor: AU Optronics
  model: M255UW02
  revision: "0.2"
  date: 2007-09-11
  about: 25.5-inch 1920 x 1200 monitor module with two LVDS ports and a lamp inverter

revisions:
  - {version: "0.1", date: 2007-07-12, changes: First edition}
  - version: "0.2"
    date: 2007-09-11
    changes: >-
      SPD and MPRT added. Power 75 W to 68 W, or 70 W with SPD. Weight 3450 g at most to 4200 g
      typical. Surface 3H anti-glare to 2H glare. Horizontal viewing angle 150/160 to 160/170
      degrees. Chromaticity, IDD, PDD, IDDB, PB and the frame rate range no longer TBD. Minimum
      vertical period 1212 to 1210 lines and blanking 12 to 10. Minimum horizontal blanking 80 to
      90 clocks. High temperature operation no longer at 50 %RH. Vibration half-sine 10..200 Hz to
      sine 10..300 Hz.
    errata:
      - {printed: "IDD in mA, and a typical PDD of 7.9 W with SPD on", used: the table of 5.1.1, why: "Its 1.4 A at 5.0 V make its 7.0 W.", rests_on: {electrical.IDD_spd_on: {typ: 1.4}, electrical.PDD_spd_on: {typ: 7.0}}, status: settled}

physical:
  - source: 2.1 Display Characteristics
    when: 25 °C
    rows:
      - {name: Diagonal,           measures: diagonal,      typ: 648.7, unit: mm}
      - {name: Diagonal in inches, measures: diagonal,      typ: 25.5,  unit: inch}
      - {name: Active width,       measures: active_width,  typ: 550.1, unit: mm}
      - {name: Active height,      measures: active_height, typ: 343.8, unit: mm}
      - {name: Columns,            measures: columns,       fixed: 1920}
      - {name: Rows,               measures: rows,          fixed: 1200}
      - name: Pitch x
        measures: pitch_x
        typ: 0.287
        unit: mm
        errata:
          - {answers: [geometry], numbers: [0.287, 551.04, 550.1], printed: "0.287 mm, which makes 551.04 mm", used: both as printed, why: The pitch is a rounding of 0.2865 mm., status: settled}
      - name: Pitch y
        measures: pitch_y
        typ: 0.287
        unit: mm
        errata:
          - {answers: [geometry], numbers: [0.287, 344.4, 343.8], printed: "0.287 mm, which makes 344.4 mm", used: both as printed, why: The pitch is a rounding of 0.2865 mm., status: settled}
      - {name: White luminance,    measures: luminance,     typ: 450,   unit: cd/m2, when: lamps at 6.0 mA}
      - {name: Contrast ratio,     measures: contrast,      typ: 1000}
      - {name: Response time,      measures: response_time, typ: 5,     unit: ms}
      - {name: Moving picture response time, measures: mprt, typ: 8,    unit: ms, when: SPD on}
      - {name: Nominal supply,                              typ: +5.0,  unit: V, equals: VDD}
      - name: Power consumption
        key: power_spd_off
        typ: 68
        unit: W
        when: SPD off
        equals: PDD_spd_off + PB
        errata:
          - {answers: [equation], numbers: [68, 67.4], printed: 68 W for logic and lamps, used: as printed, why: "Logic and inverter make 67.4 W, which was rounded up. With the 70 W of 5.2 it would be 75 W.", rests_on: {backlight.PCFL: {typ: 70}, electrical.PDD_spd_off: {typ: 5.0}}, status: settled}
      - name: Power consumption
        key: power_spd_on
        typ: 70
        unit: W
        when: SPD on
        equals: PDD_spd_on + PB
        errata:
          - {answers: [equation], numbers: [70, 69.4], printed: 70 W for logic and lamps, used: as printed, why: "Logic and inverter make 69.4 W, which was rounded up. With the 70 W of 5.2 it would be 77 W.", rests_on: {backlight.PCFL: {typ: 70}, electrical.PDD_spd_on: {typ: 7.0}}, status: settled}
      - {name: Weight,                                      typ: 4200,  unit: g}
      - {name: Width,                                       typ: 582.0, unit: mm}
      - {name: Height,                                      typ: 375.6, unit: mm}
      - {name: Depth,                                       typ: 41.5,  unit: mm}
      - {name: Operating range, measures: operating_temperature, min: 0,   max: +50, unit: °C, rating: TOP}
      - {name: Storage range,   measures: storage_temperature,   min: -20, max: +60, unit: °C, rating: TST}
    facts:
      Model version: V0
      Status: Preliminary
      Colour filter: RGB vertical stripe
      Display mode: TN, normally white
      Interface: Two LVDS ports
      Colours: 16.7M, from 6 bits and Hi-FRC
      Surface: Hard coating 2H, glare
      RoHS: Compliant

connectors:
  main:
    source: 6.3 Signal Description and 7.1 TFT LCD Module
    about: Odd pixels on the first port, even pixels on the second
    part: JAE FI-X30SSL-HF or compatible
    mate: FI-X30H or FI-X30HL
    pins:
      - {pin: 1,  name: RxOIN0-, io: input, signal: pair_minus}
      - {pin: 2,  name: RxOIN0+, io: input, signal: pair_plus}
      - {pin: 3,  name: RxOIN1-, io: input, signal: pair_minus}
      - {pin: 4,  name: RxOIN1+, io: input, signal: pair_plus}
      - {pin: 5,  name: RxOIN2-, io: input, signal: pair_minus, about: Also carries data enable}
      - {pin: 6,  name: RxOIN2+, io: input, signal: pair_plus,  about: Also carries data enable}
      - {pin: 7,  name: GND,     io: ground}
      - {pin: 8,  name: RxOCLK-, io: input, signal: pair_minus, about: RxOCLKIN- in 7.1.2}
      - {pin: 9,  name: RxOCLK+, io: input, signal: pair_plus,  about: RxOCLKIN+ in 7.1.2}
      - {pin: 10, name: RxOIN3-, io: input, signal: pair_minus}
      - {pin: 11, name: RxOIN3+, io: input, signal: pair_plus}
      - {pin: 12, name: RxEIN0-, io: input, signal: pair_minus}
      - {pin: 13, name: RxEIN0+, io: input, signal: pair_plus}
      - {pin: 14, name: GND,     io: ground}
      - pin: 15
        name: RxEIN1-
        io: input
        signal: pair_plus
        errata:
          - {answers: [pin_role], printed: {signal: pair_plus}, used: {signal: pair_minus}, why: "Both pin tables name it minus, and every other pair has minus first.", status: settled}
      - pin: 16
        name: RxEIN1+
        io: input
        signal: pair_minus
        errata:
          - {answers: [pin_role], printed: {signal: pair_minus}, used: {signal: pair_plus}, why: "Both pin tables name it plus, and every other pair has plus second.", status: settled}
      - {pin: 17, name: GND,     io: ground}
      - {pin: 18, name: RxEIN2-, io: input, signal: pair_minus}
      - {pin: 19, name: RxEIN2+, io: input, signal: pair_plus}
      - {pin: 20, name: RxECLK-, io: input, signal: pair_minus, about: RxECLKIN- in 7.1.2}
      - {pin: 21, name: RxECLK+, io: input, signal: pair_plus,  about: RxECLKIN+ in 7.1.2}
      - {pin: 22, name: RxEIN3-, io: input, signal: pair_minus}
      - {pin: 23, name: RxEIN3+, io: input, signal: pair_plus}
      - {pin: 24, name: GND,     io: ground}
      - {pin: 25, name: NC,      io: nc, about: Test pin of the maker}
      - {pin: 26, name: SPDEN,   io: input, may_float: true, strap: {low: SPD on, high: SPD off, pull: high}, about: The levels are 0 V and 3.3 V}
      - {pin: 27..30, name: VDD, io: power, supply: VDD}
  inverter:
    source: 7.2.1 Signal for Inverter
    part: JST S14B-PH-SM3-TB or compatible
    mate: PHR-14
    pins:
      - pin: 1..5
        name: VDD
        io: power
        supply: VDDB
        errata:
          - {answers: [pin_role], printed: "VDD, which is also the name of the 5 V pins of the panel", used: the 24 V supply VDDB, why: The pin table says 24 V. Joining the two would destroy the logic., status: settled}
      - {pin: 6..10, name: GND, io: ground}
      - {pin: 11, name: Analog DIM, io: input, may_float: true, supply: VBR, about: Open is the same as 1.65 V}
      - {pin: 12, name: BL ON/OFF,  io: input, signal: enable, may_float: true, about: High or open is on}
      - {pin: 13, name: PWM DIM,    io: input, may_float: true, supply: PWM_dimming_voltage, about: Open is the same as 3.3 V}
      - {pin: 14, name: NC,         io: nc}
  lamp:
    source: 7.2.2 Signal for Lamp connector
    about: Each of CN1 to CN6
    part: CviLux CP042CP1ML0-LF
    mate: TBD
    pins:
      - {pin: 1, name: Hot, io: power, about: High voltage; pink cable}
      - pin: 4
        name: Hot
        io: power
        about: High voltage; white cable
        errata:
          - {answers: [pin_number], numbers: [2, 3], printed: only pins 1 and 4, used: as printed, why: All six lamp connectors are listed that way., status: settled}

absolute:
  - source: 4.1 TFT LCD Module
    may_damage: true
    rows:
      - symbol: VIN
        name: Logic supply
        min: 4.5
        max: 5.5
        unit: V
        when: 25 °C
        errata:
          - {answers: [headroom], numbers: [4.5, 5.5], printed: a rating that is just the operating range of 5.1.1, used: both as printed, why: Nothing shows how much more the logic would stand., status: settled}
  - source: 4.2 Backlight Unit
    may_damage: true
    rows:
      - symbol: ICFL
        name: Lamp current
        min: 5.5
        max: 6.5
        unit: mArms
        when: 25 °C
        errata:
          - {printed: "a minimum of 5.5 mA, and a note in 5.2 on running below 4 mA", used: as printed, why: The note may be left over from another lamp., status: open}
          - {answers: [headroom], numbers: [5.5, 6.5], printed: a rating that is just the operating range of 5.2, used: both as printed, why: Nothing shows how much more the lamps would stand., status: settled}
  - source: 4.3 Absolute Ratings of Environment
    rows:
      - {symbol: HOP, measures: operating_humidity,    min: 5,   max: 95,  unit: "%RH"}
      - {symbol: TOP, measures: operating_temperature, min: 0,   max: +50, unit: °C}
      - {symbol: TST, measures: storage_temperature,   min: -20, max: +60, unit: °C}
      - {symbol: HST, measures: storage_humidity,      min: 5,   max: 95,  unit: "%RH"}

electrical:
  - source: 5.1.1 Power Specification
    when: currents and powers at 5.0 V, all black, 60 Hz
    rows:
      - {symbol: VDD,                   name: Logic supply,   min: 4.5, typ: 5.0, max: 5.5, unit: V, rating: VIN}
      - {symbol: IDD, key: IDD_spd_off, name: Supply current,           typ: 1.0, max: 1.4, unit: A, when: SPD off}
      - {symbol: IDD, key: IDD_spd_on,  name: Supply current,           typ: 1.4, max: 1.8, unit: A, when: SPD on}
      - {symbol: PDD, key: PDD_spd_off, name: Supply power,             typ: 5.0, max: 7.0, unit: W, when: SPD off, equals: VDD * IDD_spd_off}
      - {symbol: PDD, key: PDD_spd_on,  name: Supply power,             typ: 7.0, max: 9.0, unit: W, when: SPD on,  equals: VDD * IDD_spd_on}
      - {symbol: IRush,                 name: Inrush current,                     max: 3,   unit: A, current: inrush}
  - source: 5.1.2 Signal Electrical Characteristics
    rows:
      - {symbol: VTH,  name: Differential high threshold,            typ: +50,  max: +100, unit: mV, when: VICM = 1.2 V}
      - {symbol: VTL,  name: Differential low threshold,  min: -100, typ: -50,             unit: mV, when: VICM = 1.2 V}
      - {symbol: VID,  name: Differential voltage,        min: 100,             max: 600,  unit: mV}
      - {symbol: VICM, name: Common mode voltage,         min: +1.0, typ: +1.2, max: +1.5, unit: V,  when: VTH - VTL = 200 mV}
    facts:
      Supply off: Every input must be low or undriven
      Ports: The odd and the even clock must have the same timing
      Data: 8 bits of each colour, with bit 7 the most significant

backlight:
  - source: 5.2 Backlight Unit
    when: 25 °C
    rows:
      - {symbol: ICFL,  name: Lamp current,   min: 5.5, typ: 6.0, max: 6.5, unit: mArms, when: VBR = 1.65 V}
      - {symbol: FCFL,  name: Lamp frequency, min: 40,  typ: 60,  max: 80,  unit: KHz}
      - {symbol: VICFL, key: VICFL_0C,  name: Ignition voltage, min: 3600, unit: Vrms, when: 0 °C}
      - {symbol: VICFL, key: VICFL_25C, name: Ignition voltage, min: 2800, unit: Vrms, when: 25 °C}
      - {symbol: VCFL,  name: Lamp voltage, typ: 1943, unit: Vrms, when: 6.0 mA}
      - symbol: PCFL
        name: Lamp power
        typ: 70
        unit: W
        when: varies by 10 %
        equals: 4 * ICFL * VCFL
        errata:
          - {answers: [equation], printed: {equals: 4 * ICFL * VCFL}, used: {equals: 6 * ICFL * VCFL}, why: "There are six lamp connectors, and six lamps make 69.9 W.", rests_on: {backlight.ICFL: {typ: 6.0}, backlight.VCFL: {typ: 1943}}, status: settled}
          - {answers: [load], numbers: [70, 62.4], printed: "70 W, from an inverter that typically draws 62.4 W", used: both as printed, why: Nothing shows which is wrong., status: open}
      - symbol: LTCFL
        name: Lamp life
        min: 40000
        typ: 50000
        unit: h
        when: to half brightness; typical at 7.0 mA
        errata:
          - {answers: [condition], numbers: [7.0, 6.5], printed: {when: to half brightness; typical at 7.0 mA}, used: {when: to half brightness}, why: "7.0 mA is above the absolute maximum, and 5.3 says the typical current.", status: open}
    facts:
      Ignition: Hold the ignition voltage for 1 s
      Damaged lamp: Its impedance is above 1 Mohm

inverter:
  - source: 5.3 Inverter Electrical Characteristics
    when: 25 °C, after 30 minutes
    rows:
      - {symbol: VDDB, name: Inverter supply,    min: 22.0, typ: 24.0, max: 26.0, unit: V}
      - {symbol: IDDB, name: Inverter current,              typ: 2.6,  max: 3.0,  unit: A, when: VBR = 1.65 V and 24 V}
      - {symbol: PB,   name: Inverter power,                typ: 62.4, max: 72.0, unit: W, when: VBR = 1.65 V and 24 V, equals: VDDB * IDDB}
      - {symbol: VBR,  name: Brightness control, min: 0,    typ: 1.65, max: 3.3,  unit: V}
      - {symbol: VON/OFF, key: VON,  name: Backlight control, min: 2, max: 5,   unit: V, when: "on"}
      - {symbol: VON/OFF, key: VOFF, name: Backlight control, min: 0, max: 0.8, unit: V, when: "off"}
      - {name: Supply ripple,                 max: < 400, unit: mVp-p}
      - {name: PWM dimming voltage, min: 0.2, max: 3.3,   unit: V, source: 7.2.1 Signal for Inverter}
    facts:
      Full brightness: VBR at 1.65 V, which drives the lamps at 6 mA

link: {source: 6.3 Signal Description, kind: lvds, ports: 2, lanes: 4, bits: 8}

timings:
  de:
    source: 6.4.1 Timing Characteristics
    about: One of the two LVDS ports, on its parallel side, with SPD off; with SPD on, keep to the typical values
    sync: de
    clocks_per_pixel: 1/2
    edge: falling
    inferred: The edge is that of the transmitter named in 6.3.
    rows:
      - symbol: Tv
        measures: v_total
        min: 1210
        typ: 1212
        max: 2048
        unit: lines
        errata:
          - {answers: [unreachable], numbers: [2048, 1722], printed: a maximum of 2048 lines, used: "as printed, with all other rows", why: "At 85 MHz, a frame of over 1722 lines cannot make 47 Hz.", status: settled}
      - {symbol: Tdisp(v), measures: v_active,     min: 1200, typ: 1200, max: 1200, unit: lines}
      - {symbol: Tblk(v),  measures: v_blanking,   min: 10,   typ: 12,              unit: lines}
      - symbol: Th
        measures: h_total
        min: 1050
        typ: 1072
        max: 2048
        unit: clk
        errata:
          - {answers: [unreachable], numbers: [2048, 1494], printed: a maximum of 2048 clocks, used: "as printed, with all other rows", why: "At 85 MHz, a line of over 1494 clocks cannot make 47 Hz.", status: settled}
      - {symbol: Tdisp(h), measures: h_active,     min: 960,  typ: 960,  max: 960,  unit: clk}
      - {symbol: Tblk(h),  measures: h_blanking,   min: 90,   typ: 112,             unit: clk}
      - {symbol: Tclk,     measures: clock_period, min: 11.76,                      unit: ns}
      - {symbol: Freq,     measures: clock,                              max: 85,   unit: MHz}
      - {symbol: Vsync,    measures: frame_rate,   min: 47,   typ: 60,   max: 65,   unit: Hz}

power_sequence:
  - source: 6.5 Power ON/OFF Sequence
    rows:
      - {symbol: T1,                                      min: 0.5,          max: 10, unit: ms}
      - {symbol: T2, measures: power_to_data,             min: 0.5, typ: 40, max: 50, unit: ms, inferred: &firmware The chart is lost; firmware for other AUO monitor panels reads it so.}
      - {symbol: T3, measures: data_to_backlight,         min: 300,                   unit: ms, inferred: *firmware}
      - {symbol: T4, measures: backlight_off_to_data_off, min: 300,                   unit: ms, inferred: *firmware}
      - {symbol: T5, measures: data_off_to_power_off,     min: 0.5, typ: 16, max: 50, unit: ms, inferred: *firmware}
      - {symbol: T6,                                      min: 0.5,          max: 60, unit: ms}
      - {symbol: T7, measures: power_off_time,            min: 1000,                  unit: ms, inferred: *firmware}

optical:
  - source: 2.2 Optical Characteristics
    when: 25 °C, below 1 lux, at the centre, after 30 minutes
    rows:
      - {name: Viewing angle horizontal, min: 160, typ: 170, unit: deg, when: "left plus right, CR = 10"}
      - {name: Viewing angle vertical,   min: 150, typ: 160, unit: deg, when: "up plus down, CR = 10"}
      - measures: uniformity
        min: 80
        typ: 85
        unit: "%"
        when: over nine points
        errata:
          - {printed: the brightest point over the darkest in the text of note 3, used: the darkest over the brightest, why: Its formula and these limits agree., status: settled}
      - {measures: rise_time,     typ: 3.4, max: 5.7, unit: ms, when: black to white}
      - {measures: fall_time,     typ: 1.6, max: 2.3, unit: ms, when: white to black}
      - {measures: response_time, typ: 5,   max: 8,   unit: ms, equals: rise_time + fall_time}
      - {symbol: MPRT, name: Moving picture response time, measures: mprt, typ: 8, max: 15, unit: ms, when: SPD on}
      - {measures: red_x,   min: 0.626, typ: 0.656, max: 0.686}
      - {measures: red_y,   min: 0.302, typ: 0.332, max: 0.362}
      - {measures: green_x, min: 0.185, typ: 0.215, max: 0.245}
      - {measures: green_y, min: 0.647, typ: 0.677, max: 0.707}
      - {measures: blue_x,  min: 0.117, typ: 0.147, max: 0.177}
      - measures: blue_y
        min: 0.030
        typ: 0.070
        max: 0.100
        errata:
          - answers: [lopsided]
            printed: {min: 0.030}
            used: 0.030, with a warning below 0.040
            other: {min: 0.040}
            why: Every other limit is 0.030 from its typical value.
            status: open
      - {measures: white_x, min: 0.283, typ: 0.313, max: 0.343}
      - {measures: white_y, min: 0.299, typ: 0.329, max: 0.359}
      - {measures: luminance, min: 300, typ: 450, unit: cd/m2, when: lamps at 6.0 mA}
      - {measures: contrast,  min: 600, typ: 1000, when: head on}
      - {symbol: CT, measures: cross_talk, max: 1.5, unit: "%", when: 60 Hz}
      - {measures: flicker, max: -20, unit: dB, when: at 30 Hz}

grids:
  mprt_grey_levels:
    source: 2.2 Optical Characteristics note 8
    about: The grey levels whose 72 ordered pairs MPRT averages, scrolled at 8 pixels per frame and 60 Hz
    columns: [level]
    rows:
      - {name: L0,   cells: [0]}
      - {name: L42,  cells: [42], errata: [{answers: [step], numbers: [42, 32], printed: level 42, used: as printed, why: "The other levels are 32 apart, but the note explains that 32 is too near to black to measure.", status: settled}]}
      - {name: L64,  cells: [64]}
      - {name: L96,  cells: [96]}
      - {name: L128, cells: [128]}
      - {name: L160, cells: [160]}
      - {name: L192, cells: [192]}
      - {name: L224, cells: [224]}
      - {name: L255, cells: [255]}

reliability:
  - source: 8 Reliability Test
    tests:
      - {name: Temperature humidity bias,  kind: damp_heat, powered: true,  conditions: {high_temperature: 50 °C, humidity: 80 %RH, duration: 300 h}}
      - {name: High temperature operation, kind: heat,      powered: true,  conditions: {high_temperature: 50 °C, duration: 300 h}}
      - {name: Low temperature operation,  kind: cold,      powered: true,  conditions: {low_temperature: 0 °C, duration: 300 h}}
      - {name: High temperature storage,   kind: heat,      powered: false, conditions: {high_temperature: 60 °C, duration: 300 h}}
      - {name: Low temperature storage,    kind: cold,      powered: false, conditions: {low_temperature: -20 °C, duration: 300 h}}
      - {name: Vibration,     kind: vibration, powered: false, conditions: {acceleration: 1.5 G, low_frequency: 10 Hz, high_frequency: 300 Hz, duration: 30 min, directions: 3}, about: Sine}
      - {name: Shock,         kind: shock,     powered: false, conditions: {acceleration: 50 G, pulse: 11 ms, directions: 6, repeats: 1}, about: Half sine}
      - {name: Drop,          kind: drop, conditions: {height: 60 cm}, about: In its package}
      - {name: Thermal shock, kind: thermal_cycling, powered: false, conditions: {low_temperature: -20 °C, high_temperature: 60 °C, dwell: 30 min, cycles: 100}, about: Rest 4 h at room temperature before power on}
      - {name: On off,        kind: power_cycling, powered: true, conditions: {dwell: 10 s, cycles: 30000}}
      - {name: ESD contact,   kind: esd, conditions: {voltage: 8 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 8, repeats: 25}, about: "Of either sign; EN 61000-4-2, class B"}
      - {name: ESD air,       kind: esd, conditions: {voltage: 15 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 8, repeats: 25}, about: "Of either sign; EN 61000-4-2, class B"}
      - {name: Altitude operation, kind: altitude, powered: true,  conditions: {height: 10000 ft}}
      - {name: Altitude storage,   kind: altitude, powered: false, conditions: {height: 30000 ft}}

unknown:
  LVDS bit mapping: The figure of 6.2 is lost.
  T1 and T6: The chart of 6.5 is lost, and nothing else says what these two delays are.
  Climate: The charts of 4.3 that tie humidity to temperature are lost.
  DE polarity: Only the lost timing diagram shows it.
