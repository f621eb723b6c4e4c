# yaml-language-server: $schema=schema.json
# Model-transcribed from the PDF of the datasheet, and of the application note on the charge pump
# (0.4, January 2009) that is bound after it. Neither has mnemonics: the names of commands and fields are ours.
format: 1
panel:
  vendor: Solomon Systech
  model: SSD1306
  revision: "1.1"
  date: 2008-04
  about: 128 x 64 monochrome OLED controller with frame memory
  compatible: ["solomon,ssd1306", "solomon,ssd1306fb-i2c"]

constants: {VSS: 0 V}

physical:
  - source: 2 Features
    page: 6
    rows:
      - {name: Columns, measures: columns, fixed: 128}
      - {name: Rows,    measures: rows,    fixed: 64}

connectors:
  pads:
    source: 7 Pin Description
    page: 13
    about: The pads that a host or a supply connects to
    numbered: false
    pins:
      - {name: VDD,  io: power, supply: VDD, about: Logic supply}
      - {name: VCC,  io: power, supply: VCC, about: "Panel supply, which floats while off; only a capacitor if the charge pump makes it"}
      - name: VBAT
        io: power
        about: Supply of the charge pump; tied to VDD if that is unused
        errata:
          - {printed: "VBAT, C1P, C1N, C2P and C2N as reserved pins", used: the pins of the charge pump, why: The later application note describes them., status: settled}
      - {name: VSS,   io: ground}
      - {name: VLSS,  io: ground, about: Analogue ground}
      - {name: BGGND, io: ground, about: Reserved}
      - {name: VCOMH, io: capacitor, about: Level of a row that is not selected}
      - {name: C1P,   io: capacitor, may_float: true, about: "To C1N, for the charge pump"}
      - {name: C1N,   io: capacitor, may_float: true}
      - {name: C2P,   io: capacitor, may_float: true, about: "To C2N, for the charge pump"}
      - {name: C2N,   io: capacitor, may_float: true}
      - {name: VBREF, io: nc, about: Reserved}
      - {name: IREF,  io: input, about: A resistor to VSS sets the reference current}
      - {name: BS0,   io: input, strap: {low: any other bus, high: 3-wire serial}}
      - {name: BS1,   io: input, strap: {low: serial or 6800, high: I2C or 8080}}
      - {name: BS2,   io: input, strap: {low: serial or I2C, high: parallel}}
      - {name: CLS,   io: input, strap: {low: clock from CL, high: internal clock}}
      - name: CL
        io: input
        may_float: true
        about: External clock
        errata:
          - {printed: "grounded if unused here, and left open in 8.3", used: either, why: The application note grounds it too., status: open}
      - {name: "RES#", io: input, signal: reset}
      - {name: "CS#",  io: input, signal: cs, about: Grounded for I2C}
      - {name: "D/C#", io: input, signal: dc, about: The lowest bit of the I2C address; grounded for 3-wire serial}
      - {name: "RD#",  io: input, signal: rd, about: E of the 6800 bus; grounded for serial and I2C}
      - {name: "WR#",  io: input, signal: wr, about: "R/W# of the 6800 bus; grounded for serial and I2C"}
      - {name: D7..D0, io: bidirectional, signal: data, about: "Serial and I2C have their clock on D0 and data on D1; I2C answers on D2"}
      - {name: FR,     io: output, signal: tearing, may_float: true}

absolute:
  - source: 11 Maximum Ratings
    page: 47
    may_damage: true
    rows:
      - {symbol: VDD,  name: Logic supply,   min: -0.3,      max: 4,         unit: V}
      - {symbol: VCC,  name: Panel supply,   min: 0,         max: 16,        unit: V}
      - {symbol: VSEG, name: Segment output, min: 0,         max: VCC,       unit: V}
      - {symbol: VCOM, name: Common output,  min: 0,         max: 0.9 * VCC, unit: V}
      - {symbol: Vin,  name: Logic input,    min: VSS - 0.3, max: VDD + 0.3, unit: V}
      - {symbol: TA,   measures: operating_temperature, min: -40, max: 85,  unit: °C}
      - {symbol: Tstg, measures: storage_temperature,   min: -65, max: 150, unit: °C}

electrical:
  - source: 12 DC Characteristics
    page: 48
    when: &supplies VDD = 1.65 to 3.3 V, TA = 25 °C
    rows:
      - {symbol: VCC, name: Panel supply,      min: 7,         max: 15,        unit: V}
      - {symbol: VDD, name: Logic supply,      min: 1.65,      max: 3.3,       unit: V}
      - {symbol: VOH, name: Output high level, min: 0.9 * VDD,                 unit: V, when: &load 100 uA at 3.3 MHz}
      - {symbol: VOL, name: Output low level,                  max: 0.1 * VDD, unit: V, when: *load}
      - {symbol: VIH, name: Input high level,  min: 0.8 * VDD,                 unit: V, rating: Vin}
      - {symbol: VIL, name: Input low level,                   max: 0.2 * VDD, unit: V, rating: Vin}
      - {symbol: "ICC,SLEEP", key: ICC_sleep, name: Panel current asleep, max: 10, unit: uA, current: standby, when: &dark display off; no glass}
      - {symbol: "IDD,SLEEP", key: IDD_sleep, name: Logic current asleep, max: 10, unit: uA, current: standby, when: *dark}
      - {symbol: ICC, name: Panel current, typ: 430, max: 780, unit: uA, when: &lit "VDD = 2.8 V, VCC = 12 V, IREF = 12.5 uA, all pixels on at full contrast with no load"}
      - {symbol: IDD, name: Logic current, typ: 50,  max: 150, unit: uA, when: *lit}
      - {symbol: ISEG, key: ISEG_FF, name: Segment current at contrast FFh, typ: 100, unit: uA, when: &driven "VDD = 2.8 V, VCC = 12 V, IREF = 12.5 uA"}
      - {symbol: ISEG, key: ISEG_AF, name: Segment current at contrast AFh, typ: 69,  unit: uA, when: *driven}
      - {symbol: ISEG, key: ISEG_3F, name: Segment current at contrast 3Fh, typ: 25,  unit: uA, when: *driven}
      - {symbol: Dev,      name: Spread of the segment currents, min: -3, max: 3, unit: "%", when: full contrast}
      - {symbol: Adj. Dev, key: adjacent_dev, name: Spread between neighbouring segments, min: -2, max: 2, unit: "%", when: full contrast}
  - source: 8.8 SEG/COM Driving block
    page: 26
    rows:
      - {symbol: IREF, name: Reference current, typ: 12.5±2, unit: uA, firmness: recommended}
  - source: Application note, 2 Charge Pump Regulator
    page: 62
    when: charge pump in use
    rows:
      - {symbol: VBAT, name: Supply of the charge pump, min: 3.3, max: 4.2, unit: V}
      - {key: pump_output, name: Output of the charge pump, typ: 7.5, unit: V}
    facts:
      Logic supply: Below VBAT

ac:
  - source: 13 AC Characteristics
    page: 49
    when: *supplies
    rows:
      - {symbol: FOSC, name: Oscillator, min: 333, typ: 370, max: 407, unit: kHz, when: "VDD = 2.8 V, CLOCK at reset"}
    facts:
      Frame rate: FOSC / (divide ratio x clocks per row x rows); a row takes both phases of PRECHARGE and 50 clocks more

serial_ac:
  - source: 13, table 13-2 6800-Series MCU Parallel Interface
    page: 50
    when: *supplies
    rows:
      - {symbol: tcycle, name: Cycle,               min: 300, unit: ns}
      - {symbol: tAS,    name: Address setup,       min: 0,   unit: ns}
      - {symbol: tAH,    name: Address hold,        min: 0,   unit: ns}
      - {symbol: tDSW,   name: Write data setup,    min: 40,  unit: ns}
      - {symbol: tDHW,   name: Write data hold,     min: 7,   unit: ns}
      - {symbol: tDHR,   name: Read data hold,      min: 20,  unit: ns}
      - {symbol: tOH,    name: Output disable time, max: 70,  unit: ns}
      - {symbol: tACC,   name: Access time,         max: 140, unit: ns}
      - {symbol: PWCSL, key: PWCSL_read,  name: Chip select low in a read,   min: 120, unit: ns}
      - {symbol: PWCSL, key: PWCSL_write, name: Chip select low in a write,  min: 60,  unit: ns}
      - {symbol: PWCSH, key: PWCSH_read,  name: Chip select high in a read,  min: 60,  unit: ns}
      - {symbol: PWCSH, key: PWCSH_write, name: Chip select high in a write, min: 60,  unit: ns}
      - &rise {symbol: tR, name: Rise time, max: 40, unit: ns}
      - &fall {symbol: tF, name: Fall time, max: 40, unit: ns}

power_sequence:
  - source: 8.9 Power ON and OFF sequence
    page: 27
    rows:
      - {symbol: tAF,  name: From DISPLAY_ON to the picture, typ: 100, unit: ms}
      - {symbol: tOFF, name: From VCC off to VDD off,        typ: 100, unit: ms}
    facts:
      Supplies that are off: Never pulled to ground

buses:
  i2c:
    source: 13, table 13-6
    page: 54
    kind: i2c
    addresses: [3Ch, 3Dh]
    edge: rising
    straps: {BS0: low, BS1: high, BS2: low}
    when: *supplies
    rows:
      - {symbol: tcycle,  measures: scl_period,  min: 2.5, unit: us}
      - {symbol: tHSTART, measures: start_hold,  min: 0.6, unit: us}
      - {symbol: tHD,     measures: sda_hold,    min: 300, unit: ns}
      - {symbol: tHD,     key: tHD_out, name: Hold of the chip's own output, min: 0, unit: ns}
      - {symbol: tSD,     measures: sda_setup,   min: 100, unit: ns}
      - {symbol: tSSTART, measures: start_setup, min: 0.6, unit: us}
      - {symbol: tSSTOP,  measures: stop_setup,  min: 0.6, unit: us}
      - {symbol: tIDLE,   measures: bus_free,    min: 1.3, unit: us}
      - {symbol: tR,      name: Rise time,       max: 300, unit: ns}
      - {symbol: tF,      name: Fall time,       max: 300, unit: ns}
  spi4:
    source: 13, table 13-4
    page: 52
    kind: spi_dc
    edge: rising
    straps: {BS0: low, BS1: low, BS2: low}
    when: *supplies
    rows:
      - &cycle {symbol: tcycle, measures: scl_period, min: 100, unit: ns}
      - &tcss  {symbol: tCSS,   measures: cs_setup,   min: 20,  unit: ns}
      - &tcsh  {symbol: tCSH,   measures: cs_hold,    min: 10,  unit: ns}
      - &tdsw  {symbol: tDSW,   measures: sda_setup,  min: 15,  unit: ns}
      - &tdhw  {symbol: tDHW,   measures: sda_hold,   min: 15,  unit: ns}
      - &low   {symbol: tCLKL,  measures: scl_low,    min: 20,  unit: ns}
      - &high  {symbol: tCLKH,  measures: scl_high,   min: 20,  unit: ns}
      - {symbol: tAS, measures: dc_setup, min: 15, unit: ns}
      - {symbol: tAH, measures: dc_hold,  min: 15, unit: ns}
      - *rise
      - *fall
  spi3:
    source: 13, table 13-5
    page: 53
    kind: spi_9bit
    edge: rising
    straps: {BS0: high, BS1: low, BS2: low}
    when: *supplies
    rows: [*cycle, *tcss, *tcsh, *tdsw, *tdhw, *low, *high, *rise, *fall]
  i8080:
    source: 13, table 13-3
    page: 51
    kind: i8080
    widths: [8]
    edge: rising
    straps: {BS0: low, BS1: high, BS2: high}
    when: *supplies
    rows:
      - {symbol: tcycle, measures: scl_period,                min: 300, unit: ns}
      - {symbol: tAS,    measures: dc_setup,                  min: 10,  unit: ns, when: &leading to the fall of the strobe}
      - {symbol: tAH,    measures: dc_hold,                   min: 0,   unit: ns}
      - {symbol: tDSW,   measures: sda_setup,  access: write, min: 40,  unit: ns}
      - {symbol: tDHW,   measures: sda_hold,   access: write, min: 7,   unit: ns}
      - {symbol: tPWLR,  measures: scl_low,    access: read,  min: 120, unit: ns}
      - {symbol: tPWLW,  measures: scl_low,    access: write, min: 60,  unit: ns}
      - {symbol: tPWHR,  measures: scl_high,   access: read,  min: 60,  unit: ns}
      - {symbol: tPWHW,  measures: scl_high,   access: write, min: 60,  unit: ns}
      - {symbol: tCS,    measures: cs_setup,                  min: 0,   unit: ns, when: *leading}
      - {symbol: tCSH,   measures: cs_hold,    access: read,  min: 0,   unit: ns}
      - {symbol: tCSF,   name: From the rise of chip select to the next strobe, access: write, min: 20, unit: ns}
      - {symbol: tDHR,   name: Read data hold,      access: read, min: 20,  unit: ns}
      - {symbol: tOH,    name: Output disable time, access: read, max: 70,  unit: ns}
      - {symbol: tACC,   name: Access time,         access: read, max: 140, unit: ns}
      - *rise
      - *fall

memory: {source: "8.7", page: 25, columns: 128, rows: 64, layout: pages}

waits:
  - {symbol: t1, after: "RES#.fall", before: "RES#.rise", min: 3 us, source: "13", page: 49}
  - {symbol: t2, after: "RES#.fall", before: VCC.on, needed: true, min: 3 us, firmness: recommended, source: "8.9", page: 27}
  - {after: VDD.on,      before: VCC.on,     needed: true, firmness: recommended, source: "8.9", page: 27}
  - {after: VCC.on,      before: DISPLAY_ON, needed: true, firmness: recommended, source: "8.9", page: 27, when: VCC from outside}
  - {after: DISPLAY_OFF, before: VCC.off,    needed: true, firmness: recommended, source: "8.9", page: 27}
  - {after: VCC.off,     before: VDD.off,    needed: true, source: "8.9", page: 27}

commands:
  source: 9 Command Table
  page: 28
  params_as_commands: true
  errata:
    - {printed: a ban on every pattern outside the table, used: a warning, why: The maker's own note adds 8Dh to the table., status: open}
  states:
    display: {values: ["off", "on"], reset: "off"}
    scroll:  {values: [stopped, running], reset: stopped}
  rows:
    - name: COLUMN_LOW
      opcode: 00h
      source: 10.1.1
      page: 30
      about: "Low half of the column, for page addressing"
      aliases: [SETLOWCOLUMN]
      fields: [{name: LOW, bits: 3..0, reset: 0, role: column_low}]
    - name: COLUMN_HIGH
      opcode: 10h
      source: 10.1.2
      page: 30
      about: "High half of the column, for page addressing"
      aliases: [SETHIGHCOLUMN]
      fields: [{name: HIGH, bits: 3..0, reset: 0, role: column_high}]
    - name: ADDRESSING
      opcode: 20h
      source: 10.1.3
      page: 30
      about: How the address moves on after each byte
      aliases: [MEMORYMODE]
      params:
        - {fields: [{name: MODE, bits: 1..0, reset: 0b10, role: addressing, codes: {0b00: horizontal, 0b01: vertical, 0b10: page}, forbidden: [0b11]}]}
    - name: COLUMN_ADDRESS
      opcode: 21h
      source: 10.1.4
      page: 30
      about: "Columns of the window, for horizontal and vertical addressing"
      aliases: [COLUMNADDR]
      params:
        - {fields: [{name: START, bits: 6..0, reset: 0,   role: column_start}]}
        - {fields: [{name: END,   bits: 6..0, reset: 127, role: column_end}]}
    - name: PAGE_ADDRESS
      opcode: 22h
      source: 10.1.5
      page: 31
      about: "Pages of the window, for horizontal and vertical addressing"
      aliases: [PAGEADDR]
      params:
        - {fields: [{name: START, bits: 2..0, reset: 0, role: row_start}]}
        - {fields: [{name: END,   bits: 2..0, reset: 7, role: row_end}]}
    - name: SCROLL_RIGHT
      opcode: 26h
      source: 10.2.1
      page: 28
      about: Sets up scrolling to the right
      aliases: [RIGHT_HORIZONTAL_SCROLL]
      needs: &stopped {scroll: stopped}
      params: &sideways
        - {key: 00h}
        - &first_page {fields: [{name: START, bits: 2..0, about: First page}]}
        - &interval {fields: [{name: INTERVAL, bits: 2..0, about: Time of a step, unit: frames, values: {0: 5, 1: 64, 2: 128, 3: 256, 4: 3, 5: 4, 6: 25, 7: 2}}]}
        - &last_page {fields: [{name: END, bits: 2..0, about: Last page}]}
        - {key: 00h}
        - {key: FFh}
      relations: [START <= END]
    - name: SCROLL_LEFT
      opcode: 27h
      source: 10.2.1
      page: 28
      about: Sets up scrolling to the left
      aliases: [LEFT_HORIZONTAL_SCROLL]
      needs: *stopped
      params: *sideways
      relations: [START <= END]
    - name: SCROLL_VERTICAL_RIGHT
      opcode: 29h
      source: 10.2.2
      page: 29
      about: Sets up scrolling both vertically and to the right
      aliases: [VERTICAL_AND_RIGHT_HORIZONTAL_SCROLL]
      needs: *stopped
      params: &diagonal
        - {fixed: {mask: FFh, value: 00h}}
        - *first_page
        - *interval
        - *last_page
        - {fields: [{name: OFFSET, bits: 5..0, about: Rows of a step}]}
      relations: &within [START <= END, OFFSET < SCROLL_AREA.ROWS]
    - name: SCROLL_VERTICAL_LEFT
      opcode: 2Ah
      source: 10.2.2
      page: 29
      about: Sets up scrolling both vertically and to the left
      aliases: [VERTICAL_AND_LEFT_HORIZONTAL_SCROLL]
      needs: *stopped
      params: *diagonal
      relations: *within
    - name: DEACTIVATE_SCROLL
      opcode: 2Eh
      source: 10.2.3
      page: 29
      about: Stops scrolling; the memory must then be written again
      sets: {scroll: stopped}
      inferred: No reset state of scrolling is printed. It is taken as stopped, since only 2Fh starts it.
    - {name: ACTIVATE_SCROLL, opcode: 2Fh, source: 10.2.4, page: 29, about: "Starts the scrolling last set up, during which the memory must be left alone", sets: {scroll: running}}
    - name: START_LINE
      opcode: 40h
      source: 10.1.6
      page: 31
      about: Row of the memory that is shown first
      aliases: [SETSTARTLINE]
      fields: [{name: LINE, bits: 5..0, reset: 0, role: start_line}]
    - {name: CONTRAST, opcode: 81h, source: 10.1.7, page: 28, about: Segment current in 256 steps, aliases: [SETCONTRAST], params: [{name: LEVEL, reset: 7Fh}]}
    - name: CHARGE_PUMP
      opcode: 8Dh
      source: Application note, 2.1
      page: 62
      about: Makes VCC from VBAT while the display is on; to be sent before DISPLAY_ON
      aliases: [CHARGEPUMP]
      params:
        - {fixed: {mask: 3Bh, value: 10h}, fields: [{name: PUMP, bits: 2, reset: 0, codes: {0: disabled, 1: enabled}}]}
    - name: SEGMENT_REMAP
      opcode: A0h
      source: 10.1.8
      page: 31
      about: "Order of the columns, for data written from now on"
      aliases: [SEGREMAP]
      fields: [{name: REMAP, bits: 0, reset: 0, role: scan_mirror_horizontal, active: 1, codes: {0: normal, 1: reversed}}]
    - name: SCROLL_AREA
      opcode: A3h
      source: 10.2.5
      page: 30
      about: Rows that scroll vertically
      aliases: [SET_VERTICAL_SCROLL_AREA]
      params:
        - {fields: [{name: TOP,  bits: 5..0, reset: 0,  about: Fixed rows above them}]}
        - {fields: [{name: ROWS, bits: 6..0, reset: 64, about: Rows that scroll}]}
      relations: [TOP + ROWS <= MULTIPLEX.MUX + 1, START_LINE.LINE < ROWS]
    - name: ENTIRE_DISPLAY
      opcode: A4h
      source: 10.1.9
      page: 28
      about: "Shows the memory, or lights every pixel"
      aliases: [DISPLAYALLON_RESUME]
      fields: [{name: SHOWS, bits: 0, reset: 0, role: all_pixels, active: 1, codes: {0: memory, 1: all pixels}}]
    - {name: NORMAL_DISPLAY,  opcode: A6h, source: 10.1.10, page: 28, about: "Lights a pixel for a 1, as after a reset", aliases: [NORMALDISPLAY], role: invert_off}
    - {name: INVERSE_DISPLAY, opcode: A7h, source: 10.1.10, page: 28, about: Lights a pixel for a 0, aliases: [INVERTDISPLAY], role: invert_on}
    - name: MULTIPLEX
      opcode: A8h
      source: 10.1.11
      page: 31
      about: Number of rows that are driven
      aliases: [SETMULTIPLEX]
      params:
        - {fields: [{name: MUX, bits: 5..0, reset: 63, about: The rows less one, role: multiplex, valid: 15..63}]}
      errata:
        - {printed: ratios of 16 to 63 in 10.1.11, used: "16 to 64, for the codes 15 to 63", why: The command table and 8.3 give 64 for the reset code of 63., status: settled}
    - {name: DISPLAY_OFF, opcode: AEh, source: 10.1.12, page: 28, about: Turns the panel off and sleeps, aliases: [DISPLAYOFF], role: display_off, sets: {display: "off"}}
    - {name: DISPLAY_ON,  opcode: AFh, source: 10.1.12, page: 28, about: Wakes and turns the panel on, aliases: [DISPLAYON], role: display_on, sets: {display: "on"}}
    - name: PAGE_START
      opcode: B0h
      source: 10.1.13
      page: 31
      about: "The page, for page addressing"
      fields: [{name: PAGE, bits: 2..0, role: current_page}]
    - name: COM_DIRECTION
      opcode: C0h
      source: 10.1.14
      page: 31
      about: "Order of the rows, which acts at once"
      aliases: [COMSCANINC]
      fields: [{name: REMAP, bits: 3, reset: 0, role: scan_mirror_vertical, active: 1, codes: {0: normal, 1: reversed}}]
    - name: DISPLAY_OFFSET
      opcode: D3h
      source: 10.1.15
      page: 31
      about: Shifts the picture by rows towards COM0
      aliases: [SETDISPLAYOFFSET]
      params:
        - {fields: [{name: OFFSET, bits: 5..0, reset: 0, role: display_offset}]}
      errata:
        - {printed: 100000b for 64 - 16 in the example of 10.1.15, used: 110000b, why: That is 48., status: settled}
    - name: CLOCK
      opcode: D5h
      source: 10.1.16
      page: 32
      about: Oscillator and divider of the display clock
      aliases: [SETDISPLAYCLOCKDIV]
      params:
        - fields:
            - {name: FREQUENCY, bits: 7..4, reset: 0b1000, about: A higher code is faster}
            - {name: DIVIDE,    bits: 3..0, reset: 0, about: The ratio less one}
    - name: PRECHARGE
      opcode: D9h
      source: 10.1.17
      page: 32
      about: "Phases before a row is driven, in display clocks"
      aliases: [SETPRECHARGE]
      params:
        - fields:
            - {name: PHASE2, bits: 7..4, reset: 2, about: Charging,    valid: 1..15}
            - {name: PHASE1, bits: 3..0, reset: 2, about: Discharging, valid: 1..15}
    - name: COM_PINS
      opcode: DAh
      source: 10.1.18
      page: 31
      about: How the rows of the glass are wired
      aliases: [SETCOMPINS]
      params:
        - fixed: {mask: CFh, value: 02h}
          fields:
            - {name: SIDES, bits: 5, reset: 0, about: The left and right halves of the pins, codes: {0: normal, 1: exchanged}}
            - {name: ORDER, bits: 4, reset: 1, codes: {0: sequential, 1: alternating}}
    - name: VCOMH_LEVEL
      opcode: DBh
      source: 10.1.19
      page: 32
      about: Level of a row that is not selected
      aliases: [SETVCOMDETECT]
      params:
        - {fixed: {mask: 8Fh, value: 00h}, fields: [{name: LEVEL, bits: 6..4, reset: 0b010, about: Roughly this share of VCC, unit: "%", values: {0b000: 65, 0b010: 77, 0b011: 83}}]}
    - {name: NOP, opcode: E3h, source: 10.1.20, page: 32, about: Does nothing, role: nop}

sequences:
  example:
    purpose: power_on
    source: Application note, 3 Software Configuration
    page: 64
    inferred: The reset pulse is that of 8.9. The chart leaves both directions open, and they stay as at reset. These and COM_PINS depend on the glass.
    steps:
      - {"RES#": low}
      - {wait: 3 us}
      - {"RES#": high}
      - {MULTIPLEX: [3Fh]}
      - {DISPLAY_OFFSET: [00h]}
      - START_LINE
      - SEGMENT_REMAP
      - COM_DIRECTION
      - {COM_PINS: [02h]}
      - {CONTRAST: [7Fh]}
      - ENTIRE_DISPLAY
      - NORMAL_DISPLAY
      - {CLOCK: [80h]}
      - {CHARGE_PUMP: [14h]}
      - DISPLAY_ON

unknown:
  Wait after a reset: None is printed before the first command.
  Status byte: "It has no opcode: a parallel bus reads it with D/C# low. Bit 6 is set while the display is off, and the others are reserved."
  Oscillator: Its frequency is printed only for the reset code of CLOCK.
