//! Dumps in every style that the format allows.

use std::fmt::Write;

use super::*;

pub(super) fn dump(events: &[Event], repeats: usize) -> String {
    let mut file = "$timescale 1 ps $end\n$scope module top $end\n".to_owned();
    for (index, (code, width)) in SIGNALS.iter().enumerate() {
        writeln!(file, "$var wire {width} {code} s{index} $end").unwrap();
    }
    file +=
        "$var real 64 r level $end\n$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n0!\n$end\n";
    let mut time = 0;
    for (step, signal, digits, style) in events.iter().cycle().take(events.len() * repeats) {
        let ((code, width), space) =
            (SIGNALS[*signal], ["\n", " ", "\r\n", "\n\t"][usize::from(style % 4)]);
        if *step > 0 {
            time += step;
            write!(file, "#{time}{space}").unwrap();
        }
        match (width, style / 4) {
            (_, 0) => write!(file, "$comment 1! #0 $end{space}r1.5 r{space}"),
            (1, 2..) => write!(file, "{}{code}{space}", &digits[..1]),
            _ => write!(file, "b{} {code}{space}", &digits[..digits.len().min(width as usize)]),
        }
        .unwrap();
    }
    file + "\n"
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_scanner_agrees_with_wellen(events in events()) {
        // Some dumps are long enough to be read in several pieces.
        let file = dump(&events, if events.len() % 10 == 0 { 200 } else { 1 });
        prop_assert_eq!(ours(file.as_bytes()), wellens(file.as_bytes()));
    }
}
