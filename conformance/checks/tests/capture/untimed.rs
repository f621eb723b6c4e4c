//! Simulations with no real time scale.

use panelspec::Hertz;
use panelspec::tables::Measure::*;

use crate::source::{Source, WIDE};
use crate::wave::{US, Wave};
use crate::*;

/// As from `always #1 clk = ~clk`.
const UNTIMED: Source = Source { period: 2, high: 1, delay: 1, signals: "clk de", ..WIDE };

fn at(panel: &'static Panel, file: &[u8], megahertz: u32) -> Report {
    check_with(panel, file, |options| options.clock = Some(Hertz::from_mhz(megahertz))).report
}

fn hints(report: &Report) -> bool {
    report.notes.iter().any(|note| note.contains("--clock"))
}

#[test]
fn the_real_clock_gives_counts_and_rates_and_leaves_edges_unknown() {
    let file = String::from_utf8(UNTIMED.frames(1).vcd()).unwrap();
    for scale in ["$timescale 1ps $end", "$timescale 1s $end", ""] {
        let report = at(A050FTT04, file.replace("$timescale 1ps $end", scale).as_bytes(), 9);
        report.has_faults(&[]);
        assert_eq!(report.passed(Clock), "9");
        assert_eq!(report.passed(VTotal), "288");
        assert_eq!(report.verdict_on(ClockDuty), Verdict::Unknown);
        assert_eq!(report.verdict_on(DeSetup), Verdict::Unknown);
    }
    assert_eq!(at(A050FTT04, file.as_bytes(), 40).verdict_on(Clock), Verdict::Fail);
}

#[test]
fn a_wrong_count_still_fails() {
    let mut source = UNTIMED;
    source.down.total = 281;
    assert_eq!(at(A050FTT04, &source.frames(1).vcd(), 9).verdict_on(VTotal), Verdict::Fail);
}

#[test]
fn a_clock_far_from_any_real_one_gets_a_hint() {
    let lines = |source: Source| source.lines(Wave::default(), 0, 0..20).vcd();
    let file = String::from_utf8(lines(UNTIMED)).unwrap();
    assert!(hints(&check(A050FTT04, file.as_bytes())));
    assert!(hints(&check(A050FTT04, file.replace("1ps", "1s").as_bytes())));
    assert!(!hints(&check(A050FTT04, &lines(WIDE))));
}

#[test]
fn with_no_video_the_clock_is_that_of_the_bus() {
    let file = Wave::default().with_words(US, &[0x0557, 0x0348]).vcd();
    let report = at(A025BN02, &file, 1);
    report.has_faults(&[]);
    assert_eq!(listed(&report).len(), 2);
    assert_eq!(report.verdict_on(CsGap), Verdict::Unknown);
}

#[test]
fn a_capture_with_no_clock_cannot_be_scaled() {
    let mut options = Options::default();
    options.clock = Some(Hertz::from_mhz(9));
    let file = Source { signals: "de", ..UNTIMED }.frames(1).vcd();
    let error = capture::check(A050FTT04, Cursor::new(file), &options).unwrap_err();
    assert!(error.to_string().ends_with("the capture has no clock"), "{error}");
}
