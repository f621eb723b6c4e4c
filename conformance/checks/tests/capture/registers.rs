//! The registers, held against the video.

use panelspec::Verdict;

use crate::source::{Axis, DOTS, Source, WIDE};
use crate::wave::{MS, US, Wave};
use crate::*;

const WAKE: u32 = 0x0557;

fn after(words: &[u32], source: Source) -> Wave {
    source.lines(Wave::default().with_words(US, words), 3 * MS, 260..530)
}

#[test]
fn registers_that_match_the_picture_pass() {
    let source = Source { across: Axis { start: 40, ..DOTS.across }, ..DOTS };
    let report = check(A025BN02, &after(&[0x0728, WAKE], source).vcd());
    let entry = report.has_faults(&[]).about("horizontal position");
    assert_eq!(entry.message, "the picture starts at 40, as HBLK says");
    assert_eq!(report.about("vertical position").verdict, Verdict::Pass);
}

#[test]
fn a_wrong_hblk_or_vblk_shifts_the_picture() {
    let report = check(A025BN02, &after(&[0x0722, 0x0614, WAKE], DOTS).vcd());
    report.has_faults(&["fail horizontal position", "fail vertical position"]);
    assert_eq!(
        report.about("horizontal position").message,
        "picture shifted by 4 dots left: it starts at 30, and HBLK makes the panel expect 34"
    );
    assert!(
        report.about("vertical position").message.starts_with("picture shifted by 1 line down")
    );
}

#[test]
fn the_start_of_a_frame_is_enough_to_show_a_shift() {
    let wave = DOTS.lines(Wave::default().with_words(US, &[0x071D, WAKE]), 3 * MS, 260..290);
    let report = check(A025BN02, &wave.vcd());
    let entry = report.has_faults(&["fail horizontal position"]).about("horizontal position");
    assert!(entry.message.starts_with("picture shifted by 1 dot right"), "{}", entry.message);
}

#[test]
fn a_dark_border_passes_no_position() {
    let source = Source { picture: |x, _| if (5..630).contains(&x) { 9 } else { 0 }, ..DOTS };
    let report = check(A025BN02, &after(&[WAKE], source).vcd());
    for topic in ["horizontal position", "h_active"] {
        assert_eq!(report.has_faults(&[]).about(topic).verdict, Verdict::Unknown);
    }
}

#[test]
fn the_wrong_input_format_fails() {
    let wave = DOTS.lines(Wave::default().with_words(US, &[0x041B, WAKE]), 3 * MS, 260..275);
    check(A025BN02, &wave.vcd()).has_faults(&["fail wrong format"]);
}

#[test]
fn polarity_follows_the_registers() {
    let inverted = Source { signals: "de", inverted: "de", ..WIDE };
    check(A050FTT04, &after(&[0x0A5F], inverted).vcd()).has_faults(&["fail DE polarity"]);
    check(A050FTT04, &after(&[0x1808, 0x0A5F], inverted).vcd()).has_faults(&[]);
    // With no serial lines, the register may have been set or not.
    check(A050FTT04, &inverted.frames(1).vcd()).has_faults(&["warn DE polarity"]);
}

#[test]
fn the_sampling_edge_follows_the_registers() {
    let source = Source { samples_on_falling: true, delay: 49_000, ..WIDE };
    let with = |words: &[u32]| {
        check(A050FTT04, &source.lines(Wave::default().with_words(US, words), 3 * MS, 5..20).vcd())
    };
    with(&[0x0A5F]).has_faults(&["fail data_setup", "fail de_setup"]);
    assert_eq!(with(&[0x1801, 0x0A5F]).has_faults(&[]).fact("Clock edge"), "falling");
}

#[test]
fn writes_latch_at_the_start_of_a_frame() {
    let video = Source { signals: "de", ..WIDE }.frames(3);
    let twice = |second| {
        video.clone().with_words(2 * MS, &[0x0A5F, 0x0650]).with_words(second, &[0x0660]).vcd()
    };
    check(A050FTT04, &twice(10 * MS)).has_faults(&["warn overwritten"]);
    check(A050FTT04, &twice(20 * MS)).has_faults(&[]);
}

#[test]
fn a_capture_from_the_middle_of_a_run_blames_no_register_that_it_does_not_show() {
    let wave =
        Source { signals: "de", inverted: "de", ..WIDE }.frames(2).with_words(5 * MS, &[0x0650]);
    check(A050FTT04, &wave.csv(24_000_000)).has_faults(&["warn DE polarity"]);
}

#[test]
fn a_position_says_that_its_register_is_inferred_to_move_it() {
    let across = Axis { sync: 1, start: 104, active: 480, total: 617 };
    let down = Axis { start: 13, ..DOTS.down };
    let source =
        Source { across, down, signals: "clk de hsync vsync", inverted: "hsync vsync", ..WIDE };
    let report = check(A025CN05, &source.lines(Wave::default(), 0, 260..290).vcd());
    assert!(report.about("horizontal position").inferred[0].contains("DDL"));
}

#[test]
fn a_brief_shift_is_found_among_many_changes_of_other_registers() {
    let source = Source { signals: "de hsync vsync", ..DOTS };
    let mut wave = source.frames(80).with_words(US, &[WAKE]);
    for frame in 1..78 {
        let word = match frame {
            70 => 0x0614,
            71 => 0x0615,
            _ => 0x0300 + frame,
        };
        wave = wave.with_words(u64::from(frame) * 263 * DOTS.line_time() + 5 * MS, &[word]);
    }
    let report = check(A025BN02, &wave.vcd());
    assert!(report.about("vertical position").message.starts_with("for a while"));
}
