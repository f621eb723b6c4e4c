# An invented panel whose names and text are chosen to break a generator.
format: 1
panel: {vendor: "<b>Maker</b>", model: 3.5-type, revision: "[1]", about: "*/ {{ x }} | <K> [7:0]"}
renamed:
  electrical.VCC: electrical.self
  timings.old: timings.gen
  connectors.flex: connectors.type
  registers.CTRL: registers.Option
  registers.Option.STANDARD: registers.Option.NTSC/PAL
  registers.Some.LEVEL: registers.Some.bits
connectors:
  type:
    source: "1"
    pins:
      - {pin: 1, name: LED+, io: power, about: "[7:0] <K>"}
      - {pin: 2, name: LED-, io: power}
      - {pin: 3..4, name: 3V3, io: power}
  empty: {source: "1", pins: []}
  link:
    source: "1"
    numbered: false
    pins:
      - {name: IM1..IM0, io: input, strap: {low: "[0]", high: <1>, pull: low}}
link:
  - {source: "1", kind: edp, lanes: [1, 2], bits: 6, lane_rates: [2.7 Gbps, 1620 Mbps]}
  - {source: "1", kind: lvds, lanes: 3, bits: 6, mapping: jeida-18, timings: [gen]}
edid:
  source: "1"
  bytes: >
    00 FF FF FF FF FF FF 00 00 00 00 00 00 00 00 00
    00 00 01 04 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 84 03 E0 33 10 10 14 10 08 04
    84 00 00 00 00 00 00 18 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
    00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 7B
electrical:
  - source: "2"
    rows:
      - {symbol: self,   min: 3, max: 3.6, unit: V}
      - {symbol: TABLES, min: 0.5 * self, max: self + PANEL, unit: V}
      - {symbol: PANEL,  typ: 1/3, unit: V}
ac:
  - source: "3"
    rows:
      - {measures: de_polarity, fixed: positive}
      - {symbol: t, min: 2 clk, unit: ns}
      - {key: cold, measures: line_rate, max: 20, unit: kHz, when: "type < 40 °C, self = a-b"}
      - {key: warm, measures: line_rate, max: 12000, unit: Hz, when: "40 <= type < 80 °C, self = a-b"}
      - {key: other, measures: line_rate, max: 15, unit: kHz, when: self = 3wire}
timings:
  gen:
    source: "4"
    sync: de
    straps: {IM0: high}
    rows:
      - {measures: frame_rate, min: 50, max: 70, unit: Hz}
      - {measures: h_active, fixed: 10, unit: clk, key: timing}
      - {measures: h_blanking, min: 4, unit: clk}
      - {measures: v_active, fixed: 10, unit: lines}
      - {measures: v_total, typ: 13, unit: lines}
serial: {source: "5", frame: [1, A2..A0, X, D26..D0], edge: falling, long_frame: last, latch: immediate}
registers:
  source: "6"
  rows:
    - name: Option
      address: 0
      fields:
        - {name: type,  bits: 0, reset: 0, about: "bit [7:0] of <K> */ | {{"}
        - {name: gen,   bits: 1, reset: 1}
        - {name: self,  bits: 2, reset: 0, codes: {0: self, 1: 3wire}}
        - {name: 3wire, bits: 4..3, reset: 0}
        - {name: NTSC/PAL, bits: 6..5, reset: 0, codes: {0b00: Self, 0b1X: a-b}}
        - {name: LED+,  bits: 7, reset: 0}
        - {name: LED-,  bits: 8, reset: 0}
    - name: Some
      address: 1
      fields:
        - {name: bits, bits: 26..10, reset: 0, unit: mV, scale: {step: 1/3, points: {0: -5}}}
        - {name: default, bits: 9..0, reset: 0, access: read_only}
    - {name: Volts, address: 2, fields: [{name: all, bits: 26..0, reset: 0, codes: {0: none, 0x7FFFFFF: all}}]}
    - {name: empty, address: 7, reset: 5}
