# yaml-language-server: $schema=schema.json
# Model-transcribed from the OCR text of the datasheet, without its figures.
format: 1
panel:
  vendor: AU Optronics
  model: A050FTT04
  revision: "0.3"
  date: 2014-03-11
  about: 5.0-inch 480 x 272 module with an 18-bit RGB input and a resistive touch screen

revisions:
  - {version: "0.0", date: 2013-07-05, changes: First draft}
  - {version: "0.1", date: 2013-07-10, changes: New overall size and outline for a 0.215t bezel}
  - {version: "0.2", date: 2014-01-20, changes: "New drawing; linearity tested at 150 g; operating force at most 50 g"}
  - {version: "0.3", date: 2014-03-11, changes: Bezel material renamed in the drawing}

constants: {GND: 0 V}

physical:
  - source: A General Information
    rows:
      - {name: Diagonal,          measures: diagonal,      typ: 5.0,    unit: inch}
      - {name: Columns,           measures: columns,       fixed: 480}
      - {name: Rows,              measures: rows,          fixed: 272}
      - {name: Width,                                      typ: 120.73, unit: mm}
      - {name: Height,                                     typ: 75.83,  unit: mm}
      - {name: Thickness,                                  typ: 4.265,  unit: mm}
      - {name: Active width,      measures: active_width,  typ: 110.88, unit: mm}
      - {name: Active height,     measures: active_height, typ: 62.832, unit: mm}
      - {name: Pitch x,           measures: pitch_x,       typ: 0.231,  unit: mm}
      - {name: Pitch y,           measures: pitch_y,       typ: 0.231,  unit: mm}
      - {name: NTSC ratio,        measures: gamut,         typ: 50,     unit: "%", when: cell alone}
      - {name: Weight,                                     typ: 75,     unit: g}
      - name: Power consumption
        max: < 900
        unit: mW
        equals: PL + VDD * IVDD
        inferred: Its note points to the electrical tables; it is taken as their sum.
        errata:
          - {answers: [equation], numbers: [900, 973.2], printed: below 900 mW, used: as printed, why: "The backlight alone may take 897.6 mW, so the limit may leave out the logic.", rests_on: {backlight.PL: {max: 897.6}}, status: open}
      - {name: Outline tolerance, min: -0.2, max: 0.2, unit: mm, source: B.1 Outline Dimension}
      - {name: FPC bend radius,   min: "> 0.6",        unit: mm, source: B.1 Outline Dimension, inferred: The unit is that of the drawing.}
    facts:
      Model version: A050FTT04.0
      Part number: 97.05A21.000
      Status: Preliminary
      Planned lifetime: July 2013 to December 2015, phased out from July 2015
      End of life: December 2015
      Colour filter: RGB stripe
      Colours: 262k, from 18 bits
      Display mode: Normally white
      Surface: Anti-glare, 3H
      Grey inversion: 6 o'clock
      Adjustment: Each colour is multiplied by its gains, then its offsets are added; both steps clip to 0..255

connectors:
  main:
    source: C.1 Pin Assignment
    mate: FH26G-67S-0.3SHBW(6)
    pins:
      - {pin: 1,  name: VLED-, io: power, signal: led_cathode}
      - {pin: 2,  name: VLED+, io: power, signal: led_anode}
      - {pin: 3,  name: DGND,  io: ground, about: Digital ground}
      - {pin: 4,  name: X1,    io: bidirectional, signal: touch, about: Right electrode}
      - {pin: 5,  name: Y2,    io: bidirectional, signal: touch, about: Bottom electrode}
      - {pin: 6,  name: X2,    io: bidirectional, signal: touch, about: Left electrode}
      - {pin: 7,  name: Y1,    io: bidirectional, signal: touch, about: Top electrode}
      - {pin: 8,  name: AGND,  io: ground, about: Analogue ground}
      - {pin: 9,  name: VGH,   io: capacitor, about: Stabiliser}
      - {pin: 10, name: C1P,   io: capacitor, about: Booster}
      - {pin: 11, name: C1M,   io: capacitor, about: Booster}
      - {pin: 12, name: C2P,   io: capacitor, about: Booster}
      - {pin: 13, name: C2M,   io: capacitor, about: Booster}
      - {pin: 14, name: NC,    io: nc}
      - {pin: 15, name: C3P,   io: capacitor, about: Booster}
      - {pin: 16, name: C3M,   io: capacitor, about: Booster}
      - {pin: 17, name: AGND,  io: ground, about: Analogue ground}
      - {pin: 18, name: NC,    io: nc}
      - {pin: 19, name: C4P,   io: capacitor, about: Booster}
      - {pin: 20, name: C4M,   io: capacitor, about: Booster}
      - pin: 21
        name: AVDD
        io: power
        supply: VDD
        about: Analogue and charge pump supply; 3.3 V, with 4.7 uF rated 6.3 V
        errata:
          - {printed: "supply pins AVDD and DVDD, but limits for VDD and VDDIO", used: AVDD is VDD and DVDD is VDDIO, why: Their descriptions and voltages agree., status: settled}
      - {pin: 22, name: ID2,   io: bidirectional, may_float: true, about: Described only as ground; inferred to be a strap}
      - {pin: 23, name: AGND,  io: ground, about: Analogue ground}
      - {pin: 24, name: VCC,   io: capacitor, about: Stabiliser}
      - {pin: 25, name: C9P,   io: capacitor, about: Booster}
      - {pin: 26, name: C9M,   io: capacitor, about: Booster}
      - {pin: 27, name: ID1,   io: bidirectional, may_float: true, about: Tied to PGND on the cable; inferred to be a strap}
      - {pin: 28, name: GRB,   io: input, signal: reset, about: Active low}
      - {pin: 29, name: PGND,  io: ground, about: Booster ground}
      - {pin: 30, name: DVDD,  io: power, supply: VDDIO, about: "Interface supply; 1.8 V or 3.3 V, with 2.2 uF rated 6.3 V"}
      - {pin: 31, name: VDDA,  io: capacitor, about: Stabiliser}
      - {pin: 32, name: PGND,  io: ground, about: Booster ground}
      - {pin: 33, name: DISP,  io: input, signal: display, about: Standby needs both this and STB low}
      - {pin: 34, name: CSB,   io: input, signal: cs}
      - pin: 35
        name: SDA
        io: input
        signal: sda
        errata:
          - {answers: [pin_role], printed: "an input, though the serial frame has a read format", used: reads are allowed, why: The register tables mark every field as readable., status: open}
      - {pin: 36, name: SCL,   io: input, signal: scl}
      - {pin: 37, name: VGL,   io: capacitor, about: Stabiliser}
      - {pin: 38, name: DEN,   io: input, signal: de}
      - {pin: 39..44, name: B7..B2, io: input, signal: blue}
      - {pin: 45..50, name: G7..G2, io: input, signal: green}
      - {pin: 51..56, name: R7..R2, io: input, signal: red}
      - {pin: 57..58, name: NC, io: nc}
      - {pin: 59, name: CLK,    io: input, signal: clock, about: Dot clock; also clocks the internal circuits}
      - {pin: 60, name: COMVSS, io: capacitor, about: Stabiliser}
      - {pin: 61, name: PGND,   io: ground, about: Booster ground}
      - {pin: 62..63, name: VSSA, io: capacitor, about: Stabiliser}
      - {pin: 64, name: VCOM,   io: capacitor, about: Stabiliser}
      - {pin: 65, name: DGND,   io: ground, about: Digital ground}
      - {pin: 66, name: C7P,    io: capacitor, about: Booster}
      - {pin: 67, name: C7M,    io: capacitor, about: Booster}
  touch:
    source: E.1 FPC Pin Assignment
    about: Cable of the touch screen
    pins:
      - {pin: 1, name: X1, io: bidirectional, signal: touch, about: Right electrode}
      - {pin: 2, name: Y2, io: bidirectional, signal: touch, about: Bottom electrode}
      - {pin: 3, name: X2, io: bidirectional, signal: touch, about: Left electrode}
      - {pin: 4, name: Y1, io: bidirectional, signal: touch, about: Top electrode}

absolute:
  - source: C.2 Absolute Maximum Ratings
    may_damage: true
    rows:
      - {symbol: VDD,   name: Supply voltage,      min: -0.3, max: 6,  unit: V}
      - {symbol: VDDIO, name: Interface supply,    min: -0.3, max: 6,  unit: V}
      - {symbol: Vr,    name: LED reverse voltage,            max: 5,  unit: V,  when: one LED}
      - symbol: Vf
        name: LED forward voltage
        min: 3
        unit: V
        when: one LED
        errata:
          - {printed: "a minimum of 3 V for one LED, and one LED in each 18.6 V string", used: as printed, why: "18.6 V suggests six LEDs in a string, and a low forward voltage does no harm.", rests_on: {backlight.VL: {typ: 18.6}}, status: open}
      - {symbol: If,    name: LED forward current,            max: 25, unit: mA, when: one LED}
      - symbol: Top
        measures: operating_temperature
        min: -20
        max: 70
        unit: °C
        errata:
          - {printed: "-20 to 70 °C, with a note that restricts operation to 25 °C", used: the range, why: The reliability tests run the panel hot and cold., status: settled}
      - {symbol: Tst,   measures: storage_temperature,   min: -30, max: 80, unit: °C}

electrical:
  - source: C.3a Typical Operation Condition
    rows:
      - {symbol: VDDIO, name: Interface supply, min: 1.65,                  max: VDD,         unit: V}
      - {symbol: VDD,   name: Supply voltage,   min: 3.0,         typ: 3.3, max: 3.6,         unit: V}
      - {symbol: VIH,   name: Input high level, min: 0.7 * VDDIO,           max: VDDIO,       unit: V}
      - {symbol: VIL,   name: Input low level,  min: GND,                   max: 0.3 * VDDIO, unit: V}
  - source: C.3b Current Consumption
    when: both supplies at 3.3 V
    rows:
      - {symbol: IVDD,                        name: Supply current,    typ: 21, max: 28, unit: mA, when: operating}
      - {symbol: IVDD,   key: IVDD_standby,   name: Supply current,    typ: 12, max: 15, unit: uA, when: standby, current: standby}
      - {symbol: IVDDIO,                      name: Interface current, typ: 20, max: 40, unit: uA, when: operating}
      - symbol: IVDDIO
        key: IVDDIO_standby
        name: Interface current
        typ: 35
        max: 40
        unit: uA
        when: standby
        current: standby
        errata:
          - {answers: [load], numbers: [35, 20], printed: "35 uA in standby, and 20 uA in operation", used: both as printed, why: The two typical values may be swapped; their maxima are the same., rests_on: {electrical.IVDDIO: {max: 40}, electrical.IVDDIO_standby: {max: 40}}, status: open}

backlight:
  - source: C.3c Backlight Driving Conditions
    when: two strings in parallel
    rows:
      - {symbol: IL, name: LED current,     typ: 20,  max: 22,    unit: mA, when: per string, rating: If}
      - {symbol: PL, name: Backlight power, typ: 744, max: 897.6, unit: mW, equals: 2 * IL * VL, inferred: The formula is not printed; it gives the typical value.}
      - {symbol: LL, name: LED life,        min: 10000,           unit: h,  when: "to half brightness, at 25 °C and 20 mA"}
      - {symbol: VL, name: LED voltage,     typ: 18.6,            unit: V,  source: D Optical Specification note 1}

ac:
  - source: C.4a Signal AC Characteristics
    rows:
      - {symbol: Dcw,   measures: clock_duty,  min: 40, typ: 50, max: 60, unit: "%"}
      - symbol: tcw
        measures: clock_pulse
        min: 40
        unit: ns
        errata:
          - {answers: [pulse], numbers: [40, 12, 33.333], printed: "pulses of at least 40 ns, but a duty down to 40 % at 12 MHz", used: both limits, why: "That duty makes 33.3 ns, so a fast clock needs a more even one.", status: settled}
      - {symbol: tdst,  measures: data_setup,  min: 6,  unit: ns}
      - {symbol: tdhhd, measures: data_hold,   min: 6,  unit: ns}
      - {symbol: tdest, measures: de_setup,    min: 6,  unit: ns}
      - {symbol: tdehd, measures: de_hold,     min: 6,  unit: ns}
      - {symbol: tvst,  measures: vsync_setup, min: 6,  unit: ns}
      - {symbol: tvhhd, measures: vsync_hold,  min: 6,  unit: ns}
      - {symbol: thst,  measures: hsync_setup, min: 6,  unit: ns}
      - {symbol: thhd,  measures: hsync_hold,  min: 6,  unit: ns}
    errata:
      - {answers: [pin_role], printed: setup and hold times for HSYNC and VSYNC, used: the panel takes DE only, why: The connector has no sync pins., status: settled}

serial_ac:
  - source: C.4b Serial port interface AC characteristics
    rows:
      - {symbol: ts0,  measures: cs_setup,  min: 50, unit: ns}
      - {symbol: th0,  measures: cs_hold,   min: 50, unit: ns}
      - symbol: tw2
        measures: cs_gap
        min: 400
        unit: us
        errata:
          - answers: [plausible]
            printed: {min: 400, unit: us}
            used: 400 us, with a warning down to 400 ns
            other: {min: 400 ns}
            why: The same table for A025BN02 and A025CN05 says 400 ns.
            status: open
      - {symbol: ts1,  measures: sda_setup, min: 50, unit: ns}
      - {symbol: th1,  measures: sda_hold,  min: 50, unit: ns}
      - {symbol: tw1L, measures: scl_low,   min: 50, unit: ns}
      - {symbol: tw1H, measures: scl_high,  min: 50, unit: ns}

link: {source: A General Information, kind: rgb, bits: 6}

timings:
  de:
    source: C.4b Input Timing
    about: 18-bit parallel RGB with data enable
    sync: de
    edge: rising
    inferred: Drivers for sibling panels take DCLKpol = 0 as sampling on the rising edge.
    rows:
      - symbol: 1/tDCLK
        measures: clock
        min: 5
        typ: 9.5
        max: 12
        unit: MHz
        errata:
          - {answers: [unreachable], numbers: [5, 8.14275], printed: a minimum of 5 MHz, used: "as printed, with all other rows", why: The smallest frame needs 8.14275 MHz for 55 Hz., status: settled}
      - {                 measures: frame_rate, min: 55,  typ: 60,  max: 70,  unit: Hz}
      - {symbol: tv,      measures: v_total,    min: 282, typ: 288, max: 400, unit: lines}
      - {symbol: tvd,     measures: v_active,   fixed: 272,                   unit: lines}
      - {symbol: tvbl,    measures: v_blanking, min: 10,  typ: 16,  max: 128, unit: lines}
      - symbol: tH
        measures: h_total
        min: 525
        typ: 550
        max: 800
        unit: clk
        errata:
          - {answers: [unreachable], numbers: [800, 773], printed: a maximum of 800 clocks, used: "as printed, with all other rows", why: "At 12 MHz, a line of over 773 clocks cannot make 55 Hz.", status: settled}
      - {symbol: thd,     measures: h_active,   fixed: 480,                   unit: clk}
      - symbol: thbl
        measures: h_blanking
        min: 45
        typ: 70
        max: 320
        unit: clk
        errata:
          - {answers: [unreachable], numbers: [320, 293], printed: a maximum of 320 clocks, used: "as printed, with all other rows", why: "At 12 MHz, a blanking of over 293 clocks cannot make 55 Hz.", status: settled}
    followers:
      - {field: DEpol, measures: de_polarity}

serial:
  source: C.5.1 3-Wire Command Format
  frame: [A6..A0, R/W, D7..D0]
  edge: rising
  long_frame: first
  latch: vsync
  readable: true

registers:
  source: C.5.2 and C.5.4 Registers
  rows:
    - name: R2
      address: 0b0000010
      reset: 0b00010100
      fields:
        - {name: CONTRAST_SW, bits: 4, reset: 01h, about: Which contrast field applies, codes: {0: four bit, 1: eight bit}}
        - name: CONTRAST_A
          bits: 3..0
          reset: 04h
          about: Coarse gain of all colours
          role: contrast
          when: {CONTRAST_SW: four bit}
          scale: {step: 0.25, points: {00h: 0, 04h: 1, 0Fh: 3.75}}
    - name: R3
      address: 0b0000011
      fields:
        - {name: BRIGHTNESS, bits: 7..0, reset: 40h, about: Offset of all colours, role: brightness, scale: {step: 1, points: {00h: -64, 40h: 0, FFh: +191}}}
    - name: R5
      address: 0b0000101
      reset: 0b010111110
      fields:
        - {name: GRB, bits: 6, reset: 01h, about: Global reset, role: global_reset, active: 0, codes: {0: reset, 1: normal}}
        - name: STB
          bits: 0
          reset: 00h
          about: Standby
          role: standby
          active: 0
          codes: {0: standby, 1: run}
          errata:
            - {printed: "a bit called DISP in C.5, which no register has, and standby only while the DISP pin is low too", used: "STB, with the DISP pin held low", why: STB is the only standby bit. Its own description does not mention the pin., status: open}
      errata:
        - answers: [reset]
          printed: {reset: 0b010111110}
          used: {reset: 0x5E}
          why: The row has nine digits. 0x5E agrees with both fields, and with drivers for sibling panels.
          status: settled
    - name: R12
      address: 0b0001100
      reset: 0b000000000
      fields:
        - {name: DEpol,   bits: 3, reset: 00h, about: Polarity of data enable, unit: polarity, values: {0: positive, 1: negative}}
        - {name: DCLKpol, bits: 0, reset: 00h, about: Polarity of the clock, role: invert_clock, active: 1, codes: {0: positive, 1: negative}}
      errata:
        - {printed: "a reset of nine zeros, and DCLK for DCLKpol in the list of registers", used: 0 and DCLKpol, why: The description of the register gives both., status: settled}
        - {printed: "Hdpol and Vdpol in the captions, and writes that wait for VSYNC", used: "no such fields, and writes that wait for the next frame", why: The text is that of a sibling with sync pins., status: settled}
    - name: R13
      address: 0b0001101
      fields:
        - name: CONTRAST_RGB
          bits: 7..0
          reset: 40h
          about: Fine gain of all colours
          role: contrast
          when: {CONTRAST_SW: eight bit}
          scale: {step: 1/64, points: {00h: 0, 40h: 1, FFh: 3.984}}
          errata:
            - {printed: CONTRAST_GRB in the list of registers, used: CONTRAST_RGB, why: Every other mention has that name., status: settled}
    - name: R14
      address: 0b0001110
      fields:
        - {name: SUB_CONTRAST_R,   bits: 6..0, reset: 40h, about: Further gain of red,    role: contrast_red,    scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
    - name: R15
      address: 0b0001111
      fields:
        - {name: SUB_BRIGHTNESS_R, bits: 6..0, reset: 40h, about: Further offset of red,  role: brightness_red,  scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}
    - name: R16
      address: 0b0010000
      fields:
        - {name: SUB_CONTRAST_B,   bits: 6..0, reset: 40h, about: Further gain of blue,   role: contrast_blue,   scale: {step: 1/256, points: {00h: 0.75, 40h: 1, 7Fh: 1.246}}}
      errata:
        - {printed: "a reset of 40 for R16 and R17 in the list of registers, with no h", used: 40h, why: The descriptions of both say 40h., status: settled}
    - name: R17
      address: 0b0010001
      fields:
        - {name: SUB_BRIGHTNESS_B, bits: 6..0, reset: 40h, about: Further offset of blue, role: brightness_blue, scale: {step: 1, points: {00h: -64, 40h: 0, 7Fh: +63}}}

sequences:
  power_on:
    purpose: power_on
    source: C.5.3 and C.5a Power On Sequence
    inferred: The chart is lost. The words are those of drivers for sibling panels; the wait is printed.
    steps: [{R5: 1Eh}, {R5: 5Eh}, {R5: 5Fh}, {wait: 10 frames}]
  power_off:
    purpose: power_off
    source: C.5.3 and C.5b Power Off Sequence
    inferred: The chart is lost. The word is that of drivers for sibling panels; the wait is printed.
    steps: [{R5: 5Eh}, {wait: 10 frames}]

power_sequence:
  - source: C.5 Power On/Off Characteristics
    rows:
      - {measures: wake_time,  min: 10, unit: frames}
      - {measures: sleep_time, min: 10, unit: frames}

optical:
  - source: D Optical Specification
    when: 25 °C, in the dark, LEDs at 18.6 V, after 15 minutes
    rows:
      - {symbol: Tr,  measures: rise_time,                typ: 7,   unit: ms, when: "θ = 0°, white to black"}
      - {symbol: Tf,  measures: fall_time,                typ: 23,  unit: ms, when: "θ = 0°, black to white"}
      - {symbol: CR,  measures: contrast,       min: 400, typ: 500, when: best viewing angle}
      - {name: Viewing angle top,                         typ: 40,  unit: deg, when: CR >= 10}
      - {name: Viewing angle bottom,                      typ: 60,  unit: deg, when: CR >= 10}
      - {name: Viewing angle left,                        typ: 70,  unit: deg, when: CR >= 10}
      - {name: Viewing angle right,                       typ: 70,  unit: deg, when: CR >= 10}
      - {symbol: YL,  measures: mean_luminance, min: 320, typ: 400, unit: cd/m2, when: θ = 0°}
      - {symbol: ΔYL, key: uniformity, measures: uniformity, min: 75, typ: 80, unit: "%", when: over nine points}
      - {symbol: Rx,  measures: red_x,   min: 0.55, typ: 0.59, max: 0.63, when: θ = 0°}
      - {symbol: Ry,  measures: red_y,   min: 0.30, typ: 0.34, max: 0.38, when: θ = 0°}
      - {symbol: Gx,  measures: green_x, min: 0.29, typ: 0.34, max: 0.39, when: θ = 0°}
      - symbol: Gy
        measures: green_y
        min: 0.53
        typ: 0.58
        max: 0.69
        when: θ = 0°
        errata:
          - answers: [lopsided]
            printed: {max: 0.69}
            used: 0.69, with a warning above 0.63
            other: {max: 0.63}
            why: Every other coordinate has the same tolerance on both sides.
            status: open
      - {symbol: Bx,  measures: blue_x,  min: 0.11, typ: 0.16, max: 0.21, when: θ = 0°}
      - {symbol: By,  measures: blue_y,  min: 0.07, typ: 0.12, max: 0.17, when: θ = 0°}
      - {symbol: Wx,  measures: white_x, min: 0.26, typ: 0.31, max: 0.36, when: θ = 0°}
      - {symbol: Wy,  measures: white_y, min: 0.28, typ: 0.33, max: 0.38, when: θ = 0°}
  - source: F Reliability Test Items 8, 9 and 14
    rows:
      - {measures: flicker,    max: -28, unit: dB, inferred: The value is printed alone; it can only be a maximum.}
      - {measures: cross_talk, max: < 2, unit: "%", when: half grey}
      - {name: Mura head on,     max: 2.5, when: "JND, after the image sticking test"}
      - {name: Mura at an angle, max: 2.8, when: "JND, after the image sticking test"}

touch:
  - source: E.2 Electrical Characteristics
    rows:
      - {name: Rated voltage,                     max: 7,    unit: V}
      - {name: X resistance,          min: 300,   max: 1600, unit: ohm,  when: "film, at the connector"}
      - {name: Y resistance,          min: 100,   max: 800,  unit: ohm,  when: "glass, at the connector"}
      - {name: Linearity,             min: -1.5,  max: 1.5,  unit: "%",  when: "150 g, 4 mm inside the active area"}
      - {name: Insulation resistance, min: 20,               unit: Mohm, when: 25 V DC}
  - source: E.3 Mechanical Characteristics
    rows:
      - {name: Surface hardness, min: 3,           unit: H,  when: JIS K-5600}
      - {name: Operating force,           max: 50, unit: gf, when: 5 mm inside the active area}
      - {name: Chatter,                   max: 10, unit: ms}
      - {name: Dot pitch,        min: 3,           unit: mm}
      - {name: Dot size,         min: 0.035,       unit: mm, when: each side}
    facts:
      Cleaning: An air gun should stay below 2 kg/cm2
  - source: E.4 Life Test Condition
    rows:
      - name: Pen life
        min: 1e5
        when: strokes
        errata:
          - {printed: "a rating for pens, on a module that the drawing reserves for fingers", used: as printed, why: The drawing may be of another build., status: open}
      - {name: Finger life, min: 1e6, when: touches}

reliability:
  - source: F Reliability Test Items
    tests:
      - number: 1
        name: High temperature storage
        kind: heat
        powered: false
        conditions: {high_temperature: 85 °C, duration: 240 h}
        errata:
          - {answers: [rating], numbers: [85, 80], printed: "85 °C, against a storage rating of 80 °C", used: both as printed, why: "A sample that is tested beyond its rating may be damaged, and the table calls itself provisional.", status: open}
      - number: 2
        name: Low temperature storage
        kind: cold
        powered: false
        conditions: {low_temperature: -40 °C, duration: 240 h}
        errata:
          - {answers: [rating], numbers: [-40, -30], printed: "-40 °C, against a storage rating of -30 °C", used: both as printed, why: "A sample that is tested beyond its rating may be damaged, and the table calls itself provisional.", status: open}
      - {number: 3, name: High temperature operation, kind: heat,      powered: true,  conditions: {high_temperature: 70 °C, duration: 240 h}, about: Temperature of the panel surface}
      - number: 4
        name: Low temperature operation
        kind: cold
        powered: true
        conditions: {low_temperature: -30 °C, duration: 240 h}
        errata:
          - {answers: [rating], numbers: [-30, -20], printed: "-30 °C, against an operating rating of -20 °C", used: both as printed, why: "A sample that is tested beyond its rating may be damaged, and the table calls itself provisional.", status: open}
      - {number: 5, name: High temperature and humidity, kind: damp_heat, powered: true, conditions: {high_temperature: 60 °C, humidity: 90 %RH, duration: 240 h}, about: Temperature of the panel surface}
      - number: 6
        name: Heat shock
        kind: thermal_cycling
        powered: false
        conditions: {low_temperature: -40 °C, high_temperature: 85 °C, cycles: 20, cycle_time: 18 min}
        errata:
          - {answers: [rating], numbers: [-40, -30, 85, 80], printed: "-40 to 85 °C, against a storage rating of -30 to 80 °C", used: both as printed, why: "A sample that is tested beyond its rating may be damaged, and the table calls itself provisional.", status: open}
      - number: 7
        name: ESD contact
        kind: esd
        conditions: {voltage: 4 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 5, repeats: 10}
        about: Of either sign; class B of IEC 61000-4-2
        errata:
          - {printed: both repeated commands and no commands during the test, used: neither, why: The set-up and the remarks disagree., status: open}
      - {number: 7, name: ESD air,     kind: esd, conditions: {voltage: 8 kV, capacitance: 150 pF, resistance: 330 ohm, interval: 1 s, points: 5, repeats: 10}, about: Of either sign; class B of IEC 61000-4-2}
      - {number: 8, name: Image sticking, kind: image_sticking, powered: true, conditions: {high_temperature: 40 °C, duration: 6 h}, about: Judged at half grey from 30 cm}
      - number: 10
        name: Vibration
        kind: vibration
        powered: false
        conditions: {low_frequency: 8 Hz, corner_frequency: 33.3 Hz, high_frequency: 400 Hz, stroke: 1.3 mm, acceleration: 2.9 G, cycle_time: 15 min, duration: 2 h, directions: 3}
        about: JIS C7021 A-10, condition A
        errata:
          - {printed: "2 h along each of X, Y and Z, and 4 h along Y", used: 2 h per axis, why: Y is given two durations., status: open}
      - {number: 11, name: Mechanical shock,    kind: shock, powered: false, conditions: {acceleration: 100 G, pulse: 6 ms, directions: 6, repeats: 3}, about: "JIS C7021 A-7, condition C"}
      - {number: 12, name: Vibration in carton, kind: vibration, conditions: {density: 0.015 G2/Hz, low_frequency: 5 Hz, corner_frequency: 200 Hz, slope: -6 dB/octave, high_frequency: 500 Hz}, about: IEC 68-34}
      - {number: 13, name: Drop in carton,      kind: drop, conditions: {height: 60 cm, corners: 1, edges: 3, faces: 6}}
  - source: E.4 Life Test Condition
    tests:
      - {name: Pen wear,    kind: wear, conditions: {cycles: 1e5, force: 250 gf, tip_radius: 0.8 mm, speed: 60 mm/s}, about: Polyacetal pen across the middle two thirds}
      - {name: Finger wear, kind: wear, conditions: {cycles: 1e6, force: 250 gf, tip_radius: 8.0 mm, rate: 2 Hz}, about: Silicone rubber of hardness 60 at the centre}

unknown:
  Power sequence: The charts of C.5 are lost, with any delays between supplies, reset and signals.
  Undocumented bits: Bits 4 to 1 of R5 are set after a reset, and nothing says what they do.
  Packing: The packing form of G.1 is a figure.
