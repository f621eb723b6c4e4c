# An invented panel: 240 x 240, with a 6-bit bus and a 24-bit serial frame.
format: 1
panel: {vendor: Example Displays, model: KX2440, revision: B, date: 2026-01-15}

connectors:
  flex:
    source: 2 Pins
    pins:
      - {pin: 1,     name: GND,    io: ground}
      - {pin: 2,     name: VCI,    io: power, supply: VCI}
      - {pin: 3,     name: PCLK,   io: input, signal: clock}
      - {pin: 4,     name: ENABLE, io: input, signal: de}
      - {pin: 5..10, name: D5..D0, io: input, signal: data}

electrical:
  - source: 3 DC characteristics
    rows:
      - {symbol: VCI, name: Supply,     min: 2.5,       typ: 2.8, max: 3.3, unit: V}
      - {symbol: VIH, name: Input high, min: 0.8 * VCI,           max: VCI, unit: V}

timings:
  de:
    source: 5 Timing
    sync: de
    pixels: serial_rgb
    clocks_per_pixel: 3
    rows:
      - measures: clock
        min: 6
        typ: 12
        max: 18
        unit: MHz
        errata:
          - {answers: [unreachable], printed: a minimum of 6 MHz, used: all rows together, why: Below 7.32 MHz no mode reaches 40 Hz., status: settled}
      - {measures: frame_rate, min: 40,            max: 90,  unit: Hz}
      - {measures: h_active,   fixed: 720,                   unit: clk}
      - {measures: h_blanking, min: 30,  typ: 60,  max: 300, unit: clk}
      - {measures: v_active,   fixed: 240,                   unit: lines}
      - {measures: v_blanking, min: 4,   typ: 16,  max: 60,  unit: lines}

serial:
  source: 6 Serial interface
  frame: [1, 0, 1, R/W, A3..A0, D15..D0]
  edge: falling
  long_frame: ignored
  latch: immediate

registers:
  source: 7 Registers
  rows:
    - name: POWER
      address: 0x1
      fields:
        - {name: SLEEP, bits: 0,    reset: 0, role: standby, active: 0, codes: {0: asleep, 1: awake}}
        - {name: DRIVE, bits: 5..4, reset: 0b01, unit: mA, values: {0b00: 2, 0b01: 4, 0b1X: 8}}
    - name: VCOM
      address: 0x2
      fields:
        - {name: LEVEL, bits: 15..8, reset: 0x40, unit: V, scale: {step: 25 mV, points: {0x00: -2.0}}}
