//! Whatever a file holds is judged, unknown or listed, wherever it stands.

use proptest::prelude::*;

use crate::source::{Source, WIDE};
use crate::wave::{NS, US, Wave};
use crate::*;

const WORDS: usize = 12;
const PITCH: u64 = 20 * US;
const RATE: u64 = 50_000_000;

fn words(short: Option<usize>) -> Wave {
    let mut frames = vec![(0x0557, 16)];
    frames.extend((1..WORDS as u32).map(|count| (0x0340 + count, 16)));
    if let Some(index) = short {
        frames[index].1 = 15;
    }
    Wave::default().with_frames(US, PITCH, &frames)
}

/// One file for each reader.
fn files(wave: &Wave) -> [(&'static str, Vec<u8>); 5] {
    [
        ("VCD", wave.vcd()),
        ("FST", wave.fst()),
        ("sigrok session", wave.sr(RATE, stored())),
        ("Saleae CSV", wave.csv(RATE)),
        ("sigrok CSV", wave.sigrok_csv(RATE)),
    ]
}

fn lines_with_clock() -> Wave {
    Source { signals: "clk de", ..WIDE }.lines(Wave::default(), 0, 30..38)
}

#[test]
fn the_good_files_pass() {
    for (reader, file) in files(&words(None)) {
        let report = check_at_50_mhz(A025BN02, &file);
        assert_eq!(report.verdict(), Verdict::Pass, "{reader}: {}", report.to_text());
    }
    for (_, file) in files(&lines_with_clock()) {
        check(A050FTT04, &file).has_faults(&[]);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_fault_in_any_word_is_no_clean_pass(word in 0..WORDS, bit in 0..16_u64, fault in 0..3) {
        let start = US + word as u64 * PITCH;
        let wave = match fault {
            0 => words(Some(word)),
            1 => words(None).with_pulse("scl", start + bit * US + 200 * NS, 20 * NS, 0),
            _ => words(None).with_pulse("cs", start + bit * US + 200 * NS, 100 * NS, 0),
        };
        for (reader, file) in files(&wave) {
            let report = check_at_50_mhz(A025BN02, &file);
            prop_assert_eq!(report.verdict(), Verdict::Fail, "{}: {}", reader, report.to_text());
        }
    }

    /// The first line is left out, since a source may be let out of reset within it.
    #[test]
    fn a_hole_in_any_line_fails(line in 1..8_u64, clock in 45..510_u64) {
        let time = line * WIDE.line_time() + clock * WIDE.period + WIDE.delay;
        for (reader, file) in files(&lines_with_clock().with_pulse("de", time, WIDE.period, 1)) {
            let report = check(A050FTT04, &file);
            prop_assert_eq!(report.verdict(), Verdict::Fail, "{}: {}", reader, report.to_text());
        }
    }
}

#[test]
fn a_command_that_hides_values_is_unknown() {
    let file = String::from_utf8(words(None).vcd()).unwrap();
    let report = check(A025BN02, (file + "$dumpvar 0! $end\n").as_bytes());
    assert_eq!(report.about("`$dumpvar`").verdict, Verdict::Unknown);
}

#[test]
fn a_word_that_lacks_an_edge_of_chip_select_is_unknown() {
    let never_released = words(None).stuck("cs", 3 * PITCH + 2 * US);
    let selected_from_the_start = words(None).between(US, 5 * PITCH);
    for wave in [never_released, selected_from_the_start] {
        assert_eq!(check(A025BN02, &wave.vcd()).about("unframed clocks").verdict, Verdict::Unknown);
    }
}

#[test]
fn words_with_no_chip_select_are_unknown_beside_good_video() {
    let wave = lines_with_clock().with_words(US, &[0x0A5F]);
    let report = check_with(A050FTT04, &wave.vcd(), |options| {
        options.map = vec![("CS".to_owned(), "none".to_owned())]
    });
    assert_eq!(report.report.about("Serial interface").verdict, Verdict::Unknown);
}

#[test]
fn a_missing_pin_that_matters_gets_a_hint_and_spare_signals_are_listed() {
    let file = String::from_utf8(lines_with_clock().vcd()).unwrap().replace(" de ", " visible ");
    let report = check(A050FTT04, file.as_bytes());
    let entry = report.about("pin DEN");
    assert_eq!(entry.verdict, Verdict::Unknown);
    assert!(entry.advice.as_ref().unwrap().contains("--map DEN=SIGNAL"));
    assert!(report.skipped.iter().any(|listed| listed.text.starts_with("top.visible; --map")));
    let spare = check(A025BN02, &words(None).with("led", &[(0, 1)]).vcd());
    assert_eq!(spare.verdict(), Verdict::Pass);
    assert!(spare.skipped.iter().any(|listed| listed.text.starts_with("top.led")));
}

#[test]
fn a_source_that_lets_go_of_all_its_lines_is_no_clean_pass() {
    let video = Source { signals: "de", ..WIDE }.frames(2).with_x("de", 30 * WIDE.line_time(), 0);
    check(A050FTT04, &video.vcd()).has_faults(&["warn gap in the video"]);
    let time = 2 * PITCH + US + 100 * NS;
    let serial = words(None).with_x("cs", time, 0).with_x("scl", time, 0).with_x("sda", time, 0);
    assert_eq!(check(A025BN02, &serial.vcd()).about("abandoned frame").verdict, Verdict::Unknown);
}
