//! Video with its syncs in the data.

use std::ops::Range;

use panelspec::Verdict;
use panelspec::tables::Measure::*;

use crate::wave::Wave;
use crate::*;

/// The eight codes of BT.656, by F, V and H as a binary number.
const CODES: [u32; 8] = [0x80, 0x9D, 0xAB, 0xB6, 0xC7, 0xDA, 0xEC, 0xF1];

/// In the place of an XY, this leaves out the whole code.
const NO_CODE: u32 = 0x100;

/// Lines of 525, counted from 1 and on through later frames. `spoil` may change each XY.
/// The picture is 75 % red.
fn ntsc(lines: Range<u32>, spoil: fn(u32, u32) -> u32) -> Vec<u8> {
    let mut wave = Wave::default();
    let (clock, data, mut time) = (wave.signal("dclk", 1), wave.signal("d", 8), 0);
    for line in lines.map(|line| (line - 1) % 525 + 1) {
        let f = usize::from(!(4..266).contains(&line));
        let v = usize::from(line < 23 || (263..286).contains(&line));
        let code = |h| match spoil(line, CODES[f << 2 | v << 1 | h]) {
            NO_CODE => [0x80, 0x10, 0x80, 0x10],
            xy => [0xFF, 0, 0, xy],
        };
        let picture = if v == 1 { [0x80, 0x10, 0x80, 0x10] } else { [100, 65, 212, 65] };
        for byte in
            [&code(1)[..], &[0x80, 0x10].repeat(134), &code(0), &picture.repeat(360)].concat()
        {
            wave.set(clock, time, 0);
            wave.set(data, time, byte);
            wave.set(clock, time + 18_518, 1);
            time += 37_037;
        }
    }
    wave.vcd()
}

#[test]
fn two_fields_give_the_frame_and_the_picture() {
    let checked = check_with(A025CN05, &ntsc(2..531, |_, xy| xy), |options| options.picture = true);
    let report = checked.report.has_faults(&[]);
    assert_eq!(
        [HTotal, HActive, VTotal, VActive].map(|measure| report.passed(measure)),
        ["1716", "1440", "262.5", "240"]
    );
    for topic in ["BT.656 protection bits", "BT.656 line numbers"] {
        assert_eq!(report.about(topic).verdict, Verdict::Pass);
    }
    // 1.164 * 49 + 1.596 * 84, and next to nothing for the others.
    let picture = checked.picture.unwrap();
    assert_eq!(
        (picture.width(), picture.height(), picture.pixel(719, 239)),
        (720, 240, Some([191, 0, 1]))
    );
}

#[test]
fn a_line_whose_codes_stop_is_too_long() {
    let report = check(A025CN05, &ntsc(24..34, |line, xy| if line > 31 { NO_CODE } else { xy }));
    report.has_faults(&["fail h_total", "fail h_active"]);
}

#[test]
fn wrong_protection_bits_are_one_finding() {
    let report = check(A025BN02, &ntsc(2..12, |line, xy| if line == 7 { xy ^ 3 } else { xy }));
    let entry = report.has_faults(&["fail BT.656 protection bits"]).about("BT.656 protection bits");
    assert_eq!((entry.count, entry.place.line), (2, Some(7)));
    assert!(report.fact("Timing").starts_with("ccir656-ntsc"));
}

#[test]
fn a_picture_that_starts_on_the_wrong_line_fails() {
    let early = |line, xy| match (line, xy) {
        (20..23, 0xAB) => 0x80,
        (20..23, 0xB6) => 0x9D,
        _ => xy,
    };
    let report = check(A025BN02, &ntsc(2..26, early));
    let entry = report.has_faults(&["fail BT.656 line numbers"]).about("BT.656 line numbers");
    assert_eq!(
        (entry.count, entry.message.as_str()),
        (3, "line 20 has F = 0, V = 0, and the line table has F = 0, V = 1")
    );
}

#[test]
fn a_stream_with_the_line_table_of_the_standard_is_named_as_such() {
    let is_named =
        |lines, spoil| check(A025BN02, &ntsc(lines, spoil)).to_text().contains("BT.656 standard");
    let standard: fn(u32, u32) -> u32 = |line, xy| match (line, xy) {
        (20..23 | 263, 0xAB) => 0x80,
        (20..23 | 263, 0xB6) => 0x9D,
        (283..286, 0xEC) => 0xC7,
        (283..286, 0xF1) => 0xDA,
        _ => xy,
    };
    assert!(is_named(2..290, standard));
    assert!(!is_named(2..26, |_, xy| xy));
    let neither = |line, xy| match (line, xy) {
        (22, 0xAB) => 0x80,
        (22, 0xB6) => 0x9D,
        _ => xy,
    };
    assert!(!is_named(2..26, neither));
}
