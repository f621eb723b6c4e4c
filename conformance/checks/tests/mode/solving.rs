use panelspec::tables::{Measure, Pixels};
use panelspec::{Hertz, Named, Ratio, Scan, Timing, Verdict};
use panelspec::{a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02};
use panelspec_conformance::solve::{
    Clock, Condition, Request, Solution, SolveError, Syntax, solve, solve_any,
};
use panelspec_conformance::{mode, writes};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{all_timings, assert_has, file, seeded, subjects};

pub(crate) fn at(kilohertz: u32) -> Request {
    let mut request = Request::default();
    request.clock = Clock::Fixed(Hertz::from_khz(kilohertz));
    request
}

/// Every format gives back the same numbers, and passes. Only YCbCr needs its timing named.
fn assert_reads_back(solution: &Solution) {
    let Solution { timing, mode: solved, .. } = *solution;
    for &syntax in Syntax::ALL {
        if !syntax.can_interlace() && solved.scan == Scan::Interlaced {
            assert!(solution.write(syntax).is_err());
            continue;
        }
        let text = solution.write(syntax).unwrap();
        let file = file(&text);
        let read = file.modes()[0].mode().unwrap();
        let parts = |m: panelspec::Mode| (m.horizontal, m.vertical, m.scan);
        assert_eq!(parts(read), parts(solved), "{text}");
        let syncs = if syntax == Syntax::Dpi { [None; 2] } else { [solved.hsync, solved.vsync] };
        assert_eq!([read.hsync, read.vsync], syncs, "{text}");
        assert!(
            (read.clock.ratio().to_f64() / solved.clock.ratio().to_f64() - 1.0).abs() < 3e-4,
            "{text}"
        );
        for named in [Some(timing), (timing.pixels == Pixels::Ycbcr).then_some(timing)] {
            let report = mode::check(panelspec::panel(timing.panel).unwrap(), &file, named);
            let hides_syncs = syntax == Syntax::Dpi && report.verdict() == Verdict::Unknown;
            // ESP-IDF has an edge whether or not the datasheet names one.
            let adds_edge = syntax == Syntax::EspIdf
                && subjects(&report, Verdict::Unknown) == ["clock edge"]
                && report.verdict() == Verdict::Unknown;
            let passes = report.verdict() <= Verdict::Warn || hides_syncs || adds_edge;
            assert!(passes, "{text}\n{}", report.to_text());
        }
    }
}

#[test]
fn each_format_says_what_it_cannot_carry() {
    let solution = solve(&panelspec::a050ftt04::timing::DE, &Request::default()).unwrap();
    for &syntax in Syntax::ALL {
        let text = solution.write(syntax).unwrap();
        let read = mode::check(&panelspec::a050ftt04::PANEL, &file(&text), None);
        let has_edge = read.entries().any(|entry| entry.subject == "clock edge");
        let has_de = file(&text).modes()[0].mode().unwrap().de.is_some();
        assert_eq!(
            text.contains("cannot carry that the panel samples on the rising"),
            !has_edge,
            "{text}"
        );
        assert_eq!(
            text.contains("cannot carry that data enable is active high"),
            !has_de,
            "{text}"
        );
        assert_eq!(text.contains("sync polarity is unknown"), syntax == Syntax::Dpi, "{text}");
        assert_eq!(read.verdict(), Verdict::Pass, "{text}");
    }
    let flags = ".bus_flags = DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE,";
    assert!(solution.write(Syntax::Drm).unwrap().contains(flags));
}

#[test]
fn every_timing_has_a_mode_with_no_warning() {
    for timing in all_timings() {
        let solution = solve(timing, &Request::default()).unwrap();
        assert_eq!(timing.check(solution.mode).verdict(), Verdict::Pass, "{}", timing.name);
        assert_reads_back(&solution);
    }
}

#[test]
fn a_lone_typical_clock_is_met_to_its_digits_and_never_halved() {
    let timing = &a025cn05::timing::CCIR656;
    let verdict =
        |kilohertz| Some(timing.check(solve(timing, &at(kilohertz)).ok()?.mode).verdict());
    assert_eq!(
        [13_500, 13_501, 27_027, 54_000].map(verdict),
        [None, Some(Verdict::Warn), Some(Verdict::Pass), None]
    );
}

#[test]
fn a_clock_on_its_limit_is_rounded_inwards() {
    // 12 MHz is 83,333.3 ps, and the nearer 83,333 ps is too fast.
    let solution = solve(&a050ftt04::timing::DE, &at(12_000)).unwrap();
    assert_has(&solution.write(Syntax::Fbmodes).unwrap(), "timings 83334 ");
    assert_reads_back(&solution);
}

#[test]
fn the_slowest_clock_that_works_is_found_to_the_hertz() {
    // 55 Hz with the smallest totals.
    let mut request = Request::default();
    request.clock = Clock::Fixed(Hertz::from_hz(55 * 525 * 282));
    let solution = solve(&a050ftt04::timing::DE, &request).unwrap();
    assert_has(&solution.write(Syntax::Drm).unwrap(), ".clock = 8143,");
    request.clock = Clock::Fixed(Hertz::from_hz(55 * 525 * 282 - 1));
    assert!(solve(&a050ftt04::timing::DE, &request).is_err());
}

#[test]
fn the_rust_compiles_to_the_same_mode() {
    #[allow(unreachable_pub, reason = "the text is as the solver prints it")]
    mod solved {
        include!("solved.rs.in");
    }
    let mut request = Request::default();
    request.clock =
        Clock::Derived { source: Hertz::from_mhz(28), multiplier: 1..=1, divider: 3..=3 };
    let solution = solve(&a050ftt04::timing::DE, &request).unwrap();
    assert_eq!(solution.write(Syntax::Rust).unwrap(), include_str!("solved.rs.in"));
    assert_eq!(solved::MODE.counted_in(panelspec::Counting::Clocks), solution.mode);
}

#[test]
fn the_setting_makes_the_clock() {
    let mut request = Request::default();
    request.clock =
        Clock::Derived { source: Hertz::from_mhz(24), multiplier: 4..=32, divider: 2..=64 };
    request.refresh = Some(Hertz::from_hz(60));
    let solution = solve(&a201sn01::timing::HV, &request).unwrap();
    let (multiplier, divider) = (solution.multiplier.unwrap(), solution.divider.unwrap());
    assert_eq!(
        Some(solution.mode.clock.ratio()),
        Ratio::new(24_000_000 * i64::from(multiplier), divider.into())
    );
    assert!((solution.refresh().unwrap().ratio().to_f64() - 60.0).abs() <= 0.03);
}

#[test]
fn a_refresh_rate_with_no_tolerance_is_met_exactly() {
    let derived =
        Clock::Derived { source: Hertz::from_mhz(24), multiplier: 1..=64, divider: 1..=64 };
    for (clock, microhertz, exists) in [
        (Clock::Any, 59_940_059, true),
        (derived.clone(), 60_000_000, true),
        (derived, 59_940_000, false),
    ] {
        let mut request = Request::default();
        (request.clock, request.tolerance) = (clock, panelspec::Percent::new(0));
        request.refresh = Some(Hertz::from_micro(microhertz));
        let refresh =
            solve(&a050ftt04::timing::DE, &request).ok().and_then(|solution| solution.refresh());
        assert_eq!(refresh, request.refresh.filter(|_| exists));
    }
}

#[test]
fn an_off_typical_clock_warns_and_leaves_the_rest_typical() {
    let timing = &a025bn02::timing::UPS052_320_NTSC;
    let mode = solve(timing, &at(24_000)).unwrap().mode;
    let warned: Vec<_> =
        timing.check(mode).findings().filter(|f| !f.passed()).map(|f| f.row.measures).collect();
    assert_eq!(warned, [Some(Measure::Clock)]);
}

#[test]
fn a_progressive_frame_is_one_field_long() {
    let mut request = Request::default();
    request.scan = Some(Scan::Progressive);
    for (timing, lines) in [
        (&a025bn02::timing::UPS052_360_NTSC, 262..=263),
        (&a025bn02::timing::YUV640_PAL, 312..=313),
    ] {
        let mode = solve(timing, &request).unwrap().mode;
        assert!(lines.contains(&mode.vertical.total()), "{mode}");
    }
}

#[test]
fn a_coarse_clock_is_no_warning() {
    let solution = solve(&a025bn02::timing::UPS052_320_NTSC, &Request::default()).unwrap();
    assert!(!solution.write(Syntax::Fbmodes).unwrap().contains("warn"));
}

#[test]
fn the_registers_that_a_mode_needs_are_named() {
    let (panel, timing) = (&a025bn02::PANEL, &a025bn02::timing::UPS051);
    let solution = solve(timing, &Request::default()).unwrap();
    let text = solution.write_for(panel, Syntax::Modeline).unwrap();
    assert_has(&text, "HBLK must be set");
    let words = text.lines().find_map(|line| line.split_once("in this mode: ")).unwrap().1;
    let words = writes::read_arguments(panel, &[words], None).unwrap();
    let report = writes::check_with_mode(panel, &words, &file(&text), None).unwrap();
    assert_eq!(report.verdict(), Verdict::Pass, "{}", report.to_text());

    let plain = solve(&a050ftt04::timing::DE, &Request::default()).unwrap();
    assert_eq!(plain.write_for(&a050ftt04::PANEL, Syntax::Dts), plain.write(Syntax::Dts));
    assert!(plain.write_for(panel, Syntax::Dts).is_err());
}

#[test]
fn ycbcr_is_solved_only_when_it_is_named() {
    let mut request = at(27_000);
    request.host.align = 2;
    assert!(solve_any(a025bn02::PANEL.timings, &request).is_err());
    let text = solve(&a025bn02::timing::CCIR656_NTSC, &request).unwrap().write(Syntax::Drm);
    assert_has(&text.unwrap(), "`--timing ccir656-ntsc`");
}

#[test]
fn bt656_keeps_its_line_and_is_no_last_resort() {
    for timing in [&a025cn05::timing::CCIR656, &a025bn02::timing::CCIR656_NTSC] {
        assert_eq!(solve(timing, &Request::default()).unwrap().mode.horizontal.total(), 1716);
    }
    assert!(solve_any(a025cn05::PANEL.timings, &at(99_000)).is_err());
    assert_eq!(solve_any(a025cn05::PANEL.timings, &at(24_540)).unwrap().timing.name, "ups052-320");
}

fn conflict(timing: &'static Timing, request: &Request) -> Vec<String> {
    let Err(SolveError::Conflict(conflict)) = solve(timing, request) else { panic!("no conflict") };
    let name = |(condition, _)| match condition {
        Condition::Row(row) => row.measures.unwrap().to_string(),
        other => format!("{other:?}"),
    };
    conflict.conditions().map(name).collect()
}

#[test]
fn a_conflict_names_only_what_is_needed_for_it() {
    let de = &a050ftt04::timing::DE;
    assert_eq!(conflict(de, &at(13_000)), ["Clock", "clock"]);
    assert_eq!(conflict(de, &at(8_000)), ["Clock", "frame_rate", "v_total", "h_total"]);
    assert_has(&solve(de, &at(8_000)).unwrap_err().to_string(), "from 8.143 MHz to 12 MHz");
    let mut request = Request::default();
    request.refresh = Some(Hertz::from_hz(75));
    assert_eq!(conflict(&m255uw02::timing::DE, &request), ["Refresh", "frame_rate"]);
    request = Request::default();
    (request.host.max_v_porch, request.host.max_v_sync) = (Some(3), Some(3));
    assert_eq!(conflict(de, &request), ["MaxVPorch", "MaxVSync", "v_total"]);
    request = Request::default();
    request.host.align = 2;
    assert_eq!(conflict(&a025bn02::timing::UPS052_320_NTSC, &request), ["Align", "h_start"]);
}

#[test]
fn a_senseless_request_is_an_error_of_its_own() {
    let derived =
        |multiplier, divider| Clock::Derived { source: Hertz::from_mhz(24), multiplier, divider };
    for clock in
        [Clock::Fixed(Hertz::from_hz(0)), derived(1..=2, 0..=4), derived(1..=9_999, 1..=9_999)]
    {
        let mut request = Request::default();
        request.clock = clock;
        assert!(matches!(solve(&a050ftt04::timing::DE, &request), Err(SolveError::Request(_))));
    }
}

prop_compose! {
    fn requests()(
        timing in select(all_timings()),
        (kind, per_mille, dividers) in (0..3, 880..1_150_i64, 1..40_u32),
        refresh in prop::option::weighted(0.3, 48..66_u32),
        porch in prop::option::weighted(0.3, 10..300_u32),
        align in select(&[1, 1, 1, 2, 8][..]),
    ) -> (&'static Timing, Request) {
        let times = |factor| Hertz::from_ratio(timing.typical.clock.ratio().checked_mul(Ratio::new(factor, 1_001).unwrap()).unwrap());
        let mut request = Request::default();
        request.clock = match kind {
            0 => Clock::Any,
            1 => Clock::Fixed(times(per_mille)),
            _ => Clock::Derived { source: times(3 * per_mille), multiplier: 1..=7, divider: 1..=dividers },
        };
        request.refresh = refresh.map(Hertz::from_hz);
        (request.host.max_h_porch, request.host.max_v_porch, request.host.align) = (porch, porch, align);
        (timing, request)
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn whatever_is_printed_passes_the_check((timing, request) in requests()) {
        let solution = solve(timing, &request);
        prop_assume!(solution.is_ok());
        let solution = solution.unwrap();
        prop_assert!(crate::brute_force::meets(timing, &request, solution.mode));
        assert_reads_back(&solution);
    }
}
