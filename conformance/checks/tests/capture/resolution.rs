//! What an analyser can and cannot show.

use panelspec::tables::Measure::*;
use panelspec::{Hertz, Verdict};

use crate::source::{Axis, DOTS, Source, WIDE};
use crate::wave::{NS, Wave};
use crate::*;

const MHZ: u64 = 1_000_000;

fn some_lines(source: Source) -> Wave {
    source.lines(Wave::default(), 0, 30..38)
}

#[test]
fn a_slow_analyser_cannot_confirm_setup_and_its_advice_settles_it() {
    let wave = some_lines(DOTS);
    let report = check(A025BN02, &wave.sr(24 * MHZ, stored()));
    let entry = report.has_faults(&[]).about("data_setup");
    assert_eq!(entry.verdict, Verdict::Unknown);
    assert_eq!(entry.advice.as_deref(), Some("sample at 200 MHz or more to settle it"));
    assert_eq!(report.verdict_on(LinePeriod), Verdict::Pass);
    let faster = check_with(A025BN02, &wave.sr(200 * MHZ, stored()), |options| {
        options.edge = Some(capture::Edge::Rising)
    });
    assert_eq!(faster.report.verdict_on(DataSetup), Verdict::Pass);
}

#[test]
fn jitter_is_no_duty_failure_but_a_real_one_is_seen() {
    let report = check(A050FTT04, &some_lines(WIDE).csv(25 * MHZ));
    assert_eq!(report.has_faults(&[]).verdict_on(ClockDuty), Verdict::Unknown);
    assert_eq!(report.passed(HTotal), "550");
    assert_eq!(report.fact("Resolution"), "sampled at 25 MHz or more, to judge by its times");
    check(A050FTT04, &some_lines(Source { high: 75 * NS, ..WIDE }).csv(250 * MHZ))
        .has_faults(&["fail clock_duty"]);
}

#[test]
fn no_rate_turns_good_video_into_a_fault() {
    for delay in [7 * NS, 52 * NS, 97 * NS] {
        let wave = some_lines(Source { delay, signals: "clk de", ..WIDE });
        for megahertz in [1, 4, 8, 10, 12, 16, 20, 24, 25, 48, 100] {
            check(A050FTT04, &wave.sr(megahertz * MHZ, stored())).has_faults(&[]);
        }
    }
}

#[test]
fn no_rate_turns_a_fault_into_a_pass() {
    let wave = some_lines(Source {
        delay: 99 * NS,
        across: Axis { active: 479, ..WIDE.across },
        signals: "clk de",
        ..WIDE
    });
    for megahertz in [4, 12, 24, 48, 100, 250] {
        let report = check(A050FTT04, &wave.sr(megahertz * MHZ, stored()));
        assert!(
            [DeSetup, HActive].iter().all(|&measure| report.verdict_on(measure) != Verdict::Pass),
            "{}",
            report.to_text()
        );
    }
}

#[test]
fn a_clock_above_the_sample_rate_is_not_taken_for_a_slow_one() {
    let across = Axis { sync: 4, start: 241, active: 1440, total: 1716 };
    let wave = some_lines(Source { period: 37_037, high: 18_518, delay: 18_518, across, ..DOTS });
    let report = check(A025BN02, &wave.sr(24 * MHZ, stored()));
    assert_eq!(
        [Clock, HTotal].map(|measure| report.has_faults(&[]).verdict_on(measure)),
        [Verdict::Unknown; 2]
    );
}

#[test]
fn pulses_that_the_analyser_misses_are_no_long_lines() {
    let wave = Source { signals: "hsync vsync", ..DOTS }.frames(1);
    let report = check(A025BN02, &wave.sr(10 * MHZ, stored()));
    assert!(report.has_faults(&[]).about("line_period").message.contains("may be missing"));
}

#[test]
fn a_given_rate_overrides_the_file() {
    let file = some_lines(WIDE).vcd();
    let report =
        check_with(A050FTT04, &file, |options| options.sample_rate = Some(Hertz::from_mhz(25)))
            .report;
    assert_eq!(report.verdict_on(ClockDuty), Verdict::Unknown);
}
