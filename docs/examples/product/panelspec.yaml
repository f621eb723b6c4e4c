format: 1
part: A025BN02

mode: board/*.modeline
writes: board/init.c
lab:
  - files: lab/*.csv
    decimal: point

limits:
  - {row: YL, max: 330 cd/m2, reason: neighbouring units must match}
