//! Syncs that stop for good, so that the last line or frame never ends.

use panelspec::tables::Measure::*;

use crate::source::{Axis, DOTS, SVGA, Source, WIDE};
use crate::wave::{MS, US, Wave};
use crate::*;

const ENABLE: Source = Source { signals: "clk de", ..WIDE };

/// The last 12 lines of a picture, then `blank` lines with the clock alone.
fn stalled(blank: u32) -> Wave {
    ENABLE.lines(Wave::default(), 0, 268..280 + blank).stuck("de", 12 * WIDE.line_time())
}

#[test]
fn a_blanking_that_never_ends_fails_once_it_is_too_long() {
    check(A050FTT04, &stalled(128).vcd()).has_faults(&[]);
    let report = check(A050FTT04, &stalled(130).vcd());
    let entry = report.has_faults(&["fail v_blanking"]).about("v_blanking");
    assert_eq!(entry.finding.unwrap().measured.unwrap().to_string(), "129");
    assert!(entry.message.contains("too long already"), "{}", entry.message);
    check(A050FTT04, &stalled(1200).vcd()).has_faults(&[
        "fail frame_rate",
        "fail v_total",
        "fail v_blanking",
        "warn gap in the video",
    ]);
}

#[test]
fn the_clock_may_run_on_in_standby_or_until_the_supply_goes_off() {
    let off = stalled(140).with("vdd", &[(0, 1), (150 * WIDE.line_time(), 0)]);
    check(A050FTT04, &off.vcd()).has_faults(&[]);
    let asleep = stalled(140).with("disp", &[(0, 1), (300 * US, 0)]);
    check(A050FTT04, &asleep.vcd()).has_faults(&[]);
}

#[test]
fn a_data_enable_that_sticks_high_fails() {
    let until = |clocks: u64| {
        let start = 8 * WIDE.line_time() + 41 * WIDE.period;
        let wave = ENABLE.lines(Wave::default(), 0, 30..42).stuck("de", start);
        check(A050FTT04, &wave.between(0, start + clocks * WIDE.period).vcd())
    };
    until(479).has_faults(&[]);
    until(490).has_faults(&["fail h_active"]);
    until(900).has_faults(&["fail h_total", "fail h_active"]);
}

#[test]
fn with_no_clock_video_that_stops_for_good_warns() {
    let mut wave = Source { signals: "de", ..WIDE }.frames(2);
    wave.end += 100 * MS;
    let report = check(A050FTT04, &wave.vcd());
    let entry = report.has_faults(&["warn gap in the video"]).about("gap in the video");
    assert!(entry.message.contains("is not seen again"), "{}", entry.message);
}

#[test]
fn a_horizontal_sync_that_stops_fails() {
    let source = Source { signals: "clk hsync vsync", ..DOTS };
    let wave = source.lines(Wave::default(), 0, 30..42).stuck("hsync", 9 * DOTS.line_time());
    let report = check(A025BN02, &wave.vcd());
    assert_eq!([HTotal, LinePeriod].map(|measure| report.verdict_on(measure)), [Verdict::Fail; 2]);
}

#[test]
fn a_vertical_sync_that_stops_or_sticks_is_found() {
    let stopped = |source: Source| {
        let frame = u64::from(source.down.total) * source.line_time();
        Source { signals: "hsync vsync", ..source }
            .frames(4)
            .stuck("vsync", 2 * frame + frame / 2)
            .vcd()
    };
    check(A201SN01, &stopped(SVGA)).has_faults(&["fail v_total", "warn frame_rate"]);
    let as_ups051 = |file: &[u8]| {
        check_with(A025BN02, file, |options| options.timing = A025BN02.timing("ups051")).report
    };
    as_ups051(&stopped(DOTS)).has_faults(&["warn frame_rate", "fail missing vertical sync"]);
    let late = Source { signals: "hsync vsync", down: Axis { total: 526, ..DOTS.down }, ..DOTS };
    as_ups051(&late.frames(1).vcd()).has_faults(&["warn frame_rate", "warn missing vertical sync"]);
    let ups052 = |options: &mut Options| options.timing = A025BN02.timing("ups052-320-ntsc");
    let report = check_with(A025BN02, &stopped(DOTS), ups052).report;
    // Its whole frames are half a line off the typical field, and its last is over twice as long.
    let on_total =
        report.entries().filter(|entry| entry.finding.is_some_and(|it| it.row.is(VTotal)));
    let verdicts: Vec<_> = on_total.map(|entry| entry.verdict).collect();
    assert_eq!(verdicts, [Verdict::Warn, Verdict::Fail]);
}
