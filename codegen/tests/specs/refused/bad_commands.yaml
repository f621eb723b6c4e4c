format: 1
panel: {vendor: Acme, model: X1, revision: A}
connectors:
  pads: {source: "1", numbered: false, pins: [{name: RESX, signal: reset}]}
ac:
  - {source: "2", rows: [{symbol: T, access: read, min: 1, unit: ns}]}
buses:
  i2c: {source: "3", kind: i2c, widths: [8], straps: {IM: low, RESX: up}}
memory: {source: "4", columns: 128, rows: 60, layout: pages}
commands:
  source: "5"
  states: {sleep: {values: [asleep, awake], reset: sleeping}}
  rows:
    - {name: A, opcode: 100h}
    - {name: B, opcode: 01h, aliases: [C], sets: {slep: awake}, on_page: two}
    - {name: C, opcode: 02h, params: streams}
    - {name: any, opcode: 03h, params: [stream, {name: X}]}
    - {name: D, opcode: 04h, params: [{key: 1, count: 2}, {bits: 3}, {fields: [{name: Y, bytes: 2}]}]}
    - {name: E, opcode: 05h, params: [{name: X, reset: kept}, {name: Z, bits: 1..0, valid: 0..4}]}
    - {name: F, opcode: 06h, params: [{name: X}], relations: [X, X < W, X * X < 2, 1 < 2]}
    - {name: G, opcode: 07h, gives: [{measures: clock, equals: X}]}
    - {name: H, opcode: 40h, fields: [{name: LINE, bits: 5..0}]}
waits:
  - {after: B, before: any, source: "6"}
  - {after: RESX, before: RESX.up, min: 5, source: "6"}
  - {after: SLPOUT, before: RST.rise, min: 5 V, source: "6"}
  - {after: B, before: C, min: 1 ms, source: "6"}
  - {after: B, before: C, min: 2 ms, source: "6"}
sequences:
  start: {purpose: power_on, source: "7", steps: [{RESX: 1}, {raw: []}, {H: [05h]}, {B: [100h]}, {B: 1, F: 2}]}
