//! The serial lines on their own.

use panelspec::Verdict;
use panelspec::tables::Measure::*;

use crate::wave::{NS, US, Wave};
use crate::*;

const WAKE: u32 = 0x0557;

fn frames(pitch: u64, frames: &[(u32, u32)]) -> Wave {
    Wave::default().with_frames(US, pitch, frames)
}

#[test]
fn the_ac_limits_are_measured() {
    let report = check(A025BN02, &frames(20 * US, &[(0x0348, 16), (WAKE, 16)]).vcd());
    let measures = [CsSetup, CsHold, CsGap, SdaSetup, SdaHold, SclLow, SclHigh];
    assert_eq!(
        measures.map(|measure| report.has_faults(&[]).passed(measure)),
        ["500", "1000", "3500", "500", "500", "500", "500"]
    );
}

#[test]
fn a_missing_gap_fails_and_a_disputed_one_warns() {
    let wake = [(0x0648, 16), (0x0A5F, 16)];
    check(A050FTT04, &frames(16_500 * NS + 399 * NS, &wake).vcd()).has_faults(&["fail cs_gap"]);
    check(A050FTT04, &frames(20 * US, &wake).vcd()).has_faults(&["warn cs_gap"]);
}

#[test]
fn a_frame_of_15_bits_is_ignored() {
    let report = check(A025BN02, &frames(30 * US, &[(0x0348, 16), (WAKE >> 1, 15)]).vcd());
    let entry = report.has_faults(&["fail short frame", "warn standby"]).about("short frame");
    assert_eq!(entry.place.to_string(), "word 2, 31 us");
    assert_eq!(report.fact("Frames"), "1 of 15 bits, 1 of 16 bits");
}

#[test]
fn of_a_long_frame_each_panel_keeps_its_own_end() {
    check(A025BN02, &frames(US, &[(0xAA << 16 | WAKE, 24)]).vcd()).has_faults(&["warn long frame"]);
    check(A050FTT04, &frames(US, &[(0x0A5F << 8 | 0xAA, 24)]).vcd())
        .has_faults(&["warn long frame"]);
}

#[test]
fn partial_first_and_last_frames_are_left_out() {
    let wave = frames(20 * US, &[(0x0348, 16), (WAKE, 16), (0x0340, 16)]).between(8 * US, 50 * US);
    let report = check(A025BN02, &wave.vcd());
    assert_eq!(report.has_faults(&[]).fact("Frames"), "1 of 16 bits");
    assert_eq!(
        report.groups[0].notes[..2],
        [
            "the capture begins within a frame, which is left out",
            "the capture ends within a frame, which is left out"
        ]
    );
}

#[test]
fn undefined_data_fails_a_write_but_not_the_answer_to_a_read() {
    let undefined = |word| {
        frames(20 * US, &[(WAKE, 16), (word, 16)]).with_x("sda", 31 * US + 400 * NS, 0).vcd()
    };
    check(A025BN02, &undefined(0x0300)).has_faults(&["fail undefined serial data"]);
    assert!(
        check(A025BN02, &undefined(0x4300)).entries().all(|entry| entry.verdict != Verdict::Fail)
    );
}

#[test]
fn clocks_that_the_analyser_misses_are_no_short_frame() {
    let report = check(A025BN02, &frames(30 * US, &[(WAKE, 16); 4]).sr(1_500_000, stored()));
    assert_eq!(report.has_faults(&[]).about("frame length").verdict, Verdict::Unknown);
}

#[test]
fn a_word_whose_data_races_the_clock_is_not_held_against_the_registers() {
    let clock: Vec<_> = (0..33).map(|half| (US + half * US / 2, half as u32 % 2)).collect();
    let wave = Wave::default().with("cs", &[(0, 1), (US, 0), (18 * US, 1)]).with("scl", &clock);
    let report =
        check(A025BN02, &wave.with("sda", &[(0, 0), (2_500 * NS, 1)]).sr(16_000_000, stored()));
    assert_eq!(report.has_faults(&[]).about("serial data").verdict, Verdict::Unknown);
}

#[test]
fn every_format_gives_the_same_verdicts() {
    let wave = frames(16_700 * NS, &[(0x0348, 16), (WAKE, 16), (1, 15)]);
    for file in [wave.vcd(), wave.csv(24_000_000), wave.sr(100_000_000, Default::default())] {
        check(A025BN02, &file).has_faults(&["fail cs_gap", "fail short frame"]);
    }
}
