//! Timings that public board files use for panels of these sizes.

use panelspec::tables::Measure;
use panelspec::{Polarity, Ratio, Verdict, a050ftt04, a201sn01, m255uw02};
use panelspec_conformance::report::Report;

use crate::support::{judged, mode};

/// What is measured, and its value to one place, for each row with this verdict.
fn rows(report: &Report, verdict: Verdict) -> Vec<String> {
    let findings = report.entries().filter_map(|entry| entry.finding);
    let with_verdict = findings.filter(|finding| finding.verdict == verdict);
    with_verdict
        .map(|f| format!("{} {:.1}", f.row.measures.unwrap(), f.measured.unwrap()))
        .collect()
}

#[test]
fn a050ftt04_at_9_2_mhz_passes() {
    let report = judged(&a050ftt04::timing::DE, mode(9_200, [480, 8, 41, 4], [272, 4, 10, 2]));
    assert_eq!(report.verdict(), Verdict::Pass);
}

#[test]
fn a050ftt04_at_8_mhz_is_too_slow() {
    let report = judged(&a050ftt04::timing::DE, mode(8_000, [480, 8, 4, 43], [272, 8, 4, 12]));
    assert_eq!(rows(&report, Verdict::Fail), ["frame_rate 50.5"]);
}

#[test]
fn a050ftt04_at_10_87_mhz_is_too_short_and_too_fast() {
    let report = judged(&a050ftt04::timing::DE, mode(10_870, [480, 2, 41, 2], [272, 2, 4, 2]));
    // 10,870,000 / (525 * 280) is 73.946.
    assert_eq!(
        rows(&report, Verdict::Fail),
        ["frame_rate 73.9", "v_total 280.0", "v_blanking 8.0"]
    );
}

#[test]
fn a201sn01_passes_on_its_clock_limit() {
    let report = judged(&a201sn01::timing::DE, mode(50_000, [800, 56, 120, 64], [600, 37, 6, 23]));
    assert_eq!(report.verdict(), Verdict::Pass);
    let clock =
        report.entries().filter_map(|entry| entry.finding).find(|f| f.row.is(Measure::Clock));
    assert_eq!(clock.unwrap().margin(), Some(Ratio::ZERO));
}

#[test]
fn a201sn01_needs_negative_syncs_and_warns_of_the_display_start() {
    let svga = mode(40_000, [800, 40, 128, 88], [600, 1, 4, 23]);
    let report =
        judged(&a201sn01::timing::HV, svga.with_sync(Polarity::Positive, Polarity::Positive));
    assert_eq!(rows(&report, Verdict::Fail), ["hsync_polarity 1.0", "vsync_polarity 1.0"]);

    let report =
        judged(&a201sn01::timing::HV, svga.with_sync(Polarity::Negative, Polarity::Negative));
    assert_eq!(report.verdict(), Verdict::Warn);
    assert_eq!(rows(&report, Verdict::Warn), ["h_start 216.0", "v_start 27.0"]);
}

#[test]
fn m255uw02_passes() {
    let report = judged(&m255uw02::timing::DE, mode(156_720, [1920, 130, 30, 70], [1200, 5, 5, 5]));
    assert_eq!(report.verdict(), Verdict::Pass);
}
