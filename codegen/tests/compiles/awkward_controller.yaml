# An invented controller with the shapes and names that strain the command types and their harness.
format: 1
panel: {vendor: Invented, model: Part, revision: "1"}

connectors:
  pads:
    source: "1"
    numbered: false
    pins:
      - {name: VDD, io: power}
      - {name: RST, io: input, signal: reset}

buses:
  spi: {source: "2", kind: spi_dc, edge: rising}

commands:
  source: "3"
  states:
    power: {values: [down, up], reset: down}
  pages:
    first:  {select: {BANK.HIGH: 0}}
    second: {select: {BANK.HIGH: 1, UNLOCK.OPEN: 1}}
  rows:
    - {name: Self, opcode: 01h, role: software_reset}
    - {name: None, opcode: 02h, sets: {power: up}}
    - {name: Volts, opcode: 10h, fields: [{name: type, bits: 3..0, reset: 2, unit: V, scale: {step: 0.1, points: {0: 1}}}]}
    - {name: BANK, opcode: 20h, params: [{bytes: 2, fields: [{name: HIGH, bits: 15, reset: 0}]}]}
    - {name: UNLOCK, opcode: 21h, params: [{fields: [{name: OPEN, bits: 0, reset: 0}]}]}
    - {name: 3WIDE, opcode: 30h, on_page: second, params: [{name: A, bytes: 3, reset: 010203h}, {name: B, bytes: 4}]}
    - name: SPLIT
      opcode: 31h
      params:
        - bytes: 3
          fields:
            - {name: TOP, bits: 23..22, reset: 1}
            - {name: BOTTOM, bits: 1..0, reset: 1}
            - {name: ENDS, joins: [TOP, BOTTOM]}
            - {name: MID, bits: 17..6, reset: 0}
            - {name: MODE, bits: 3..2, reset: 0, codes: {0: Self, 0b1X: other}}
    - {name: TABLE, opcode: 32h, params: [{name: HEAD, reset: 1}, {name: REST, count: 40, optional: true}]}
    - {name: KEY, opcode: 33h, params: [{key: A5h}]}

waits:
  - {after: VDD.on, before: RST.rise, needed: true, min: 1 ms, max: 50 ms, source: "4"}
  - {after: RST.fall, before: any, min: "> 1 us", source: "4"}
  - {after: None, before: 3WIDE, min: 2 frames, source: "4"}
  - {after: Self, before: None, min: 5 ms, while: {power: up}, source: "4"}
  - {key: slow, after: KEY, before: any, min: 2 ms, when: VDD = 1.8 V, source: "4"}
  - {key: fast, after: KEY, before: any, min: 900 us, when: VDD = 3.3 V, source: "4"}
