format: 1
part: ../specs/kv800.yaml
timing: de
conditions: {VDD: 1.8 V}

mode:
  - board/*.modeline
  - {files: board/fast.txt, at: {VDD: 3.3 V}}
lab:
  files: lot.csv
  decimal: point

waivers:
  - {row: clock_low, max: 38 MHz, files: board/*.modeline, reason: Qualified on our board.}

limits:
  - {row: YL, min: 250 cd/m2, max: 330 cd/m2, reason: Neighbouring units must match.}
