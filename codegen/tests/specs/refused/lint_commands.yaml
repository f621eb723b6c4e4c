format: 1
panel: {vendor: Acme, model: X1, revision: A}
commands:
  source: "5"
  pages:
    one: {select: {P: 1}}
    two: {select: {Q: 1}}
  rows:
    - {name: PAGE, opcode: FFh, params: [{name: P, reset: 0}, {name: Q, reset: 0}]}
    - {name: LINE, opcode: 40h, on_page: two, fields: [{name: L, bits: 5..0}]}
    - {name: INSIDE, opcode: 44h, on_page: [one, two]}
    - {name: ODD, opcode: 81h, role: wake, fields: [{name: D, bits: 0, role: invert}]}
    - {name: WAKE, opcode: 11h, role: wake, params: [{name: I, bits: 0, role: invert}]}
    - {name: WIDE, opcode: 01h, params: [{fields: [{name: A, bits: 8}, {name: B, bits: 1..0, reset: 4}]}]}
    - {name: SHARED, opcode: 02h, params: [{fields: [{name: A, bits: 2..1}, {name: B, bits: 1}]}]}
    - {name: FIXED, opcode: 03h, params: [{name: A, bits: 3..0, fixed: {mask: 18h, value: 0}}]}
    - {name: MUX, opcode: 04h, params: [{name: N, reset: {power: 63, software: 3}, valid: 15..63}]}
    - {name: CODED, opcode: 05h, params: [{name: C, bits: 1..0, reset: 2, codes: {0: a, 1: b}}]}
    - {name: WHOLE, opcode: 06h, params: [{reset: 01h, fields: [{name: W, bits: 0, reset: 0}]}]}
    - {name: CASET, opcode: 2Ah, params: [{name: XS, reset: 9}, {name: XE, reset: 8}], relations: [XS <= XE]}
waits:
  - {after: WAKE, before: any, min: 5 ms, source: "6"}
  - {after: WAKE, before: any, min: 6 ms, key: again, source: "7"}
  - {after: MUX, before: CODED, min: 2 ms, max: 1 ms, source: "6"}
  - {after: video.on, before: backlight.on, needed: true, source: "6"}
  - {after: backlight.on, before: video.on, needed: true, source: "6"}
sequences:
  start: {purpose: power_on, source: "8", steps: [{CASET: [2, 1]}, {MUX: [3]}, {PAGE: [0]}]}
