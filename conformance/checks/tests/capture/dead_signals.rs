//! Signals that should carry video and do not.

use crate::source::{Axis, DOTS, SVGA, Source, WIDE};
use crate::wave::{MS, NS, Wave};
use crate::*;

fn clock(source: Source, lines: u32) -> Wave {
    Source { signals: "clk", ..source }.lines(Wave::default(), 0, 0..lines)
}

fn undriven(mut wave: Wave, name: &'static str, width: u32) -> Wave {
    wave.signal(name, width);
    wave
}

#[track_caller]
fn fails(report: &Report, topic: &str, words: &str) {
    let entry = report.about(topic);
    assert!(
        entry.verdict == Verdict::Fail && entry.message.contains(words),
        "{}",
        report.to_text()
    );
}

#[test]
fn a_stuck_data_enable_fails_once_it_can_be_no_blanking() {
    let long = clock(WIDE, 310);
    for (level, words) in [(0, "DEN stays low"), (1, "DEN stays high")] {
        fails(&check(A050FTT04, &long.clone().with("de", &[(0, level)]).vcd()), "no video", words);
    }
    let low = long.with("de", &[(0, 0)]);
    fails(&check(A050FTT04, &low.csv(12_000_000)), "no video", "DEN stays low");
    check(A050FTT04, &clock(WIDE, 100).with("de", &[(0, 0)]).vcd()).has_faults(&["warn no video"]);
    check(A050FTT04, &low.with("vdd", &[(0, 0)]).vcd()).has_faults(&["warn no video"]);
}

#[test]
fn an_undriven_data_enable_fails() {
    let report = check(A050FTT04, &undriven(clock(WIDE, 20), "de", 1).vcd());
    fails(&report, "no video", "DEN is X or Z throughout");
}

#[test]
fn a_data_enable_that_is_gated_with_either_phase_of_the_clock_fails() {
    for phase in [0, WIDE.high] {
        let mut levels = vec![(0, 0)];
        for count in (0..3 * 550).filter(|count| count % 550 >= 70) {
            let start = count * WIDE.period + phase;
            levels.extend([(start, 1), (start + WIDE.high, 0)]);
        }
        fails(
            &check(A050FTT04, &clock(WIDE, 3).with("de", &levels).vcd()),
            "gated sync",
            "every clock",
        );
    }
}

#[test]
fn stuck_syncs_fail_with_a_clock_or_beside_the_other_sync() {
    let both = clock(DOTS, 20).with("hsync", &[(0, 1)]).with("vsync", &[(0, 1)]);
    fails(&check(A025BN02, &both.vcd()), "no video", "HSYNC stays high");
    let frames = Source { signals: "vsync", ..SVGA }.frames(2).with("hsync", &[(0, 0)]);
    fails(&check(A201SN01, &frames.vcd()), "no video", "stays low");
    let lines = Source { signals: "hsync vsync", down: Axis { sync: 0, ..DOTS.down }, ..DOTS };
    let report = check_with(A025BN02, &lines.frames(3).vcd(), |options| {
        options.timing = A025BN02.timing("ups051")
    });
    fails(&report.report, "missing vertical sync", "none comes again");
}

#[test]
fn data_with_no_timing_codes_fails_if_it_is_meant_to_have_them() {
    let file = Source { period: 37_037, high: 18_518, delay: 18_518, signals: "clk d", ..DOTS };
    let file = file.lines(Wave::default(), 0, 30..70).vcd();
    let meant = check_with(A025CN05, &file, |options| options.timing = A025CN05.timing("ccir656"));
    fails(&meant.report, "no video", "D holds no timing codes");
    assert_eq!(check(A025CN05, &file).about("no video").verdict, Verdict::Warn);
}

#[test]
fn a_clock_that_never_runs_or_stops_while_the_syncs_go_on_fails() {
    let lines = |signals| Source { signals, ..WIDE }.lines(Wave::default(), 0, 30..42);
    fails(
        &check(A050FTT04, &lines("de").with("clk", &[(0, 0)]).vcd()),
        "no clock",
        "CLK stays low",
    );
    let stopped = lines("clk de").stuck("clk", 8 * WIDE.line_time());
    fails(&check(A050FTT04, &stopped.vcd()), "stopped clock", "stands still");
}

#[test]
fn pixel_data_that_is_undriven_for_a_frame_fails_without_data_enable() {
    let source = Source { signals: "clk hsync vsync", ..DOTS };
    let wave = undriven(source.lines(Wave::default(), 0, 261..530), "d", 8);
    fails(&check(A025BN02, &wave.vcd()), "undefined pixel data", "X or Z");
}

#[test]
fn video_that_never_follows_the_supply_is_too_late() {
    let on_for = |time| {
        let mut wave = Wave::default().with("de", &[(0, 0)]).with("vdd", &[(0, 0), (MS, 1)]);
        wave.end += time;
        check(M255UW02, &wave.vcd())
    };
    on_for(49 * MS).has_faults(&[]);
    on_for(51 * MS).has_faults(&["fail power_to_data"]);
}

#[test]
fn a_clock_that_is_too_fast_in_its_last_cycles_fails() {
    let fast = Source { period: 81 * NS, high: 41 * NS, signals: "clk", ..WIDE };
    let start = Source { across: Axis { total: 1025, ..WIDE.across }, ..WIDE };
    let wave = fast.lines(clock(start, 1), start.line_time(), 0..1);
    check(A050FTT04, &wave.vcd()).has_faults(&["fail clock"]);
}
