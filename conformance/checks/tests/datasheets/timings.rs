use panelspec::Polarity::{Negative, Positive};
use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec::{Axis, Cause, Counting, Hertz, Mode, Timing, Verdict};
use panelspec::{a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02};

const fn axis([active, front_porch, sync, back_porch]: [u32; 4]) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

pub(crate) const fn progressive(khz: u32, across: [u32; 4], down: [u32; 4]) -> Mode {
    Mode::progressive(Hertz::from_khz(khz), axis(across), axis(down))
}

const fn interlaced(khz: u32, across: [u32; 4], down: [u32; 4]) -> Mode {
    Mode::interlaced(Hertz::from_khz(khz), axis(across), axis(down))
}

/// Asserts exactly which rows do not pass.
#[track_caller]
pub(crate) fn finds(timing: &Timing, mode: Mode, expected: &[(&str, Verdict)]) {
    let assessment = timing.check(mode);
    let found = assessment.findings().filter(|finding| !finding.passed());
    let found: Vec<_> = found.map(|finding| (finding.row.key(), finding.verdict)).collect();
    assert_eq!(found, expected, "{mode}");
    assert_eq!(assessment.verdict(), expected.iter().map(|row| row.1).max().unwrap_or(Pass));
}

fn reason(timing: &Timing, mode: Mode) -> String {
    timing.check(mode).worst().expect("a row does not pass").to_string()
}

#[test]
fn rows_hold_together() {
    const MODE: Mode =
        a050ftt04::timing::DE.require(progressive(9_000, [480, 2, 41, 2], [272, 2, 10, 2]));
    let (de, at) =
        (&a050ftt04::timing::DE, |khz| progressive(khz, [480, 2, 41, 2], [272, 2, 10, 2]));
    finds(de, MODE, &[]);
    finds(de, at(5_000), &[("frame_rate", Fail)]);
    assert_eq!(
        reason(de, at(5_000)),
        "Frame rate is 33.300 Hz, below the minimum of 55 Hz [C.4b Input Timing]"
    );
}

/// The verdict takes a short cut for rows that surely pass; the findings never do.
#[test]
fn the_verdict_is_the_worst_of_the_findings() {
    let mut seen = std::collections::BTreeSet::new();
    for timing in panelspec::PANELS.iter().flat_map(|panel| panel.timings) {
        for (knob, step) in (0..9).flat_map(|knob| (-40..=40).map(move |step| (knob, step))) {
            let mut mode = timing.typical;
            let axis = if knob < 4 { &mut mode.horizontal } else { &mut mode.vertical };
            let Axis { active, front_porch, sync, back_porch } = axis;
            if knob < 8 {
                let count =
                    [active, front_porch, sync, back_porch].into_iter().nth(knob % 4).unwrap();
                *count = count.saturating_add_signed(step);
            } else {
                let hertz = mode.clock.ratio().floor();
                mode.clock = Hertz::new(hertz + hertz * i64::from(step) / 40);
            }
            // Alone, a rule cannot hide behind another that fails.
            for rules in timing.rules.chunks(1).chain([timing.rules]) {
                let assessment = Timing { rules, ..**timing }.check(mode);
                let worst = assessment.findings().map(|finding| finding.verdict).max();
                assert_eq!(assessment.verdict(), worst.unwrap_or(Pass), "{mode}: {rules:?}");
                seen.extend(worst);
            }
        }
    }
    assert!([Pass, Warn, Fail].iter().all(|verdict| seen.contains(verdict)));
}

#[test]
fn one_hertz_decides() {
    // 55 Hz x 525 x 282.
    let at =
        |hz| Mode::progressive(Hertz::from_hz(hz), axis([480, 2, 41, 2]), axis([272, 2, 6, 2]));
    finds(&a050ftt04::timing::DE, at(8_142_750), &[]);
    finds(&a050ftt04::timing::DE, at(8_142_749), &[("frame_rate", Fail)]);
    assert!(reason(&a050ftt04::timing::DE, at(8_142_749)).contains("is 54.99999 Hz"));
}

#[test]
fn two_ports_take_half_the_clocks_each() {
    let de = &m255uw02::timing::DE;
    let reduced_blanking = progressive(154_000, [1920, 48, 32, 80], [1200, 3, 6, 26]);
    finds(de, reduced_blanking, &[("h_total", Fail), ("h_blanking", Fail)]);
    assert!(reason(de, reduced_blanking).contains("is 1040 clk, below the minimum of 1050 clk"));
    finds(de, progressive(156_720, [1920, 130, 30, 70], [1200, 5, 5, 5]), &[]);
    finds(de, progressive(78_360, [960, 65, 15, 35], [1200, 5, 5, 5]), &[]);
    assert!(!de.accepts(
        progressive(78_360, [960, 65, 15, 35], [1200, 5, 5, 5]).counted_in(Counting::Pixels)
    ));
}

#[test]
fn an_odd_pixel_count_cannot_be_split() {
    let mode = progressive(156_720, [1920, 131, 30, 70], [1200, 5, 5, 5]);
    let worst = m255uw02::timing::DE.check(mode).worst().unwrap();
    assert_eq!((worst.row.key(), worst.verdict, worst.cause), ("h_total", Fail, Cause::NotWhole));
}

#[test]
fn vesa_svga() {
    let at_60 = progressive(40_000, [800, 40, 128, 88], [600, 1, 4, 23]);
    finds(&a201sn01::timing::DE, at_60, &[]);
    finds(&a201sn01::timing::DE, at_60.with_sync(Positive, Positive), &[]);
    let at_56 = progressive(36_000, [800, 24, 72, 128], [600, 1, 2, 22]);
    finds(
        &a201sn01::timing::DE,
        at_56,
        &[("clock", Fail), ("h_blanking", Fail), ("h_total", Fail)],
    );

    let start = [("h_display_start", Warn), ("v_display_start", Warn)];
    let polarity =
        |verdict| [start[0], start[1], ("hsync_polarity", verdict), ("vsync_polarity", verdict)];
    finds(&a201sn01::timing::HV, at_60.with_sync(Negative, Negative), &start);
    finds(&a201sn01::timing::HV, at_60.with_sync(Positive, Positive), &polarity(Fail));
    finds(&a201sn01::timing::HV, at_60, &polarity(Unknown));
    assert!(!a201sn01::timing::HV.accepts(at_60), "an unknown row is not a pass");
}

#[test]
fn the_back_porch_of_a025bn02_includes_its_sync() {
    let (ups051, down) = (&a025bn02::timing::UPS051, [240, 1, 1, 20]);
    finds(ups051, progressive(13_500, [640, 188, 1, 29], down), &[]);
    finds(ups051, interlaced(13_500, [640, 188, 1, 29], [480, 3, 2, 40]), &[]);
    finds(ups051, progressive(13_500, [640, 198, 10, 10], down), &[]);
    finds(ups051, progressive(13_500, [640, 199, 10, 9], down), &[("h_start", Fail)]);
    finds(ups051, progressive(13_500, [640, 188, 30, 0], down), &[("h_sync", Fail)]);
}

#[test]
fn the_ac_table_binds_a_mode() {
    let ups051 = &a025bn02::timing::UPS051;
    // 768 clocks at 11.3 MHz take under 68 us, a line that the datasheet itself works with.
    finds(ups051, progressive(11_300, [640, 103, 1, 24], [240, 1, 1, 20]), &[("Th", Warn)]);
    // At 11.29 MHz they are inside both rows, but take longer than either reading allows.
    finds(ups051, progressive(11_290, [640, 103, 1, 24], [240, 1, 1, 20]), &[("Th", Fail)]);
    finds(ups051, progressive(13_500, [640, 188, 1, 29], [240, 1, 6, 15]), &[]);
    finds(ups051, progressive(13_500, [640, 188, 1, 29], [240, 1, 7, 14]), &[("Tvsw", Fail)]);
}

#[test]
fn either_field_may_describe_an_interlaced_mode() {
    let timing = &a025bn02::timing::UPS052_360_NTSC;
    finds(timing, interlaced(27_000, [1440, 35, 1, 240], [480, 3, 2, 40]), &[]);
    finds(timing, interlaced(27_000, [1440, 35, 1, 240], [480, 2, 2, 41]), &[]);
}

#[test]
fn a_hard_wired_porch_fails_and_a_programmable_one_does_not() {
    let mode = interlaced(27_000, [1440, 76, 1, 199], [480, 3, 2, 40]);
    finds(&a025bn02::timing::UPS052_360_NTSC, mode, &[("h_start", Fail)]);
    finds(&a025bn02::timing::YUV720_NTSC, mode, &[]);
    finds(
        &a025bn02::timing::YUV720_NTSC,
        interlaced(27_000, [1440, 20, 1, 255], [480, 3, 2, 40]),
        &[("HBLK", Fail)],
    );
}

#[test]
fn serial_buses_count_in_pixels_or_clocks() {
    let (timing, down) = (&a025cn05::timing::UPS052_360, [240, 9, 1, 12]);
    let (pixels, clocks) =
        (progressive(6_750, [360, 6, 1, 62], down), progressive(27_000, [1440, 24, 4, 248], down));
    assert_eq!(
        (timing.counting(&pixels), timing.counting(&clocks)),
        (Counting::Pixels, Counting::Clocks)
    );
    finds(timing, pixels, &[]);
    finds(timing, clocks, &[]);
}

#[test]
fn broadcast_modes_are_ccir656() {
    let (ntsc, pal) = (
        interlaced(13_500, [720, 19, 62, 57], [480, 8, 6, 31]),
        interlaced(13_500, [720, 12, 63, 69], [576, 4, 6, 39]),
    );
    finds(&a025bn02::timing::CCIR656_NTSC, ntsc, &[]);
    finds(&a025cn05::timing::CCIR656, ntsc, &[]);
    finds(&a025bn02::timing::CCIR656_PAL, pal, &[]);
    assert!(!a025cn05::timing::CCIR656.accepts(pal));
}

#[test]
fn embedded_sync_needs_room_for_its_timing_codes() {
    let timing = &a025cn05::timing::CCIR656;
    let with_blanking = |clocks| interlaced(27_000, [1440, 0, clocks, 0], [480, 8, 6, 31]);
    finds(timing, with_blanking(8), &[("h_total", Warn)]);
    finds(timing, with_blanking(7), &[("h_total", Warn), ("timing_codes", Fail)]);
    assert!(reason(timing, with_blanking(7)).contains("panelspec's rule"));
}

#[test]
fn a_rate_that_no_row_limits_stays_within_a_quarter_of_typical() {
    let ups051 = &a025bn02::timing::UPS051;
    let with_lines = |total: u32| progressive(13_500, [640, 188, 1, 29], [240, total - 261, 1, 20]);
    // 262.5 lines are typical, so 350 make three quarters of the rate.
    finds(ups051, with_lines(350), &[]);
    finds(ups051, with_lines(351), &[("near_typical_rate", Warn)]);
    assert_eq!(
        reason(ups051, with_lines(351)),
        "Frame rate is 44.827 Hz, below the minimum of 44.95 Hz \
         [panelspec's rule: within a quarter of typical]"
    );
    assert!(a050ftt04::timing::DE.rule_rows().all(|row| !row.own_rule));
}

#[test]
fn a_lone_typical_clock_passes_to_its_digits_and_fails_at_half() {
    let timing = &a025cn05::timing::CCIR656;
    let at = |khz| interlaced(khz, [1440, 38, 124, 114], [480, 8, 6, 31]);
    finds(timing, at(27_027), &[]);
    finds(timing, at(27_600), &[("clock", Warn)]);
    finds(timing, at(13_501), &[("clock", Warn), ("near_typical_rate", Warn)]);
    finds(timing, at(13_500), &[("clock", Fail), ("near_typical_rate", Warn)]);
    assert!(reason(timing, at(54_000)).contains("off the typical 27 MHz by a factor of two"));
}

#[test]
fn one_field_of_lines_is_no_gross_miss_of_a_frame() {
    let mode = progressive(27_000, [1440, 35, 1, 240], [240, 1, 1, 20]);
    assert_eq!(a025bn02::timing::UPS052_360_NTSC.check(mode).verdict(), Warn);
}

#[test]
fn a_start_that_neither_reading_allows_fails() {
    let hv = &a201sn01::timing::HV;
    let starting = |across: u32, down: u32| {
        let across = [800, 256 - across, 128, across - 128];
        progressive(40_000, across, [600, 28 - down, 4, down - 4]).with_sync(Negative, Negative)
    };
    finds(hv, starting(218, 25), &[]);
    finds(hv, starting(216, 27), &[("h_display_start", Warn), ("v_display_start", Warn)]);
    finds(hv, starting(215, 28), &[("h_display_start", Fail), ("v_display_start", Fail)]);
    finds(hv, starting(219, 24), &[("h_display_start", Fail), ("v_display_start", Fail)]);
}

#[test]
fn an_unprinted_minimum_warns() {
    let ups051 = &a025cn05::timing::UPS051;
    finds(ups051, progressive(9_700, [480, 8, 1, 99], [240, 1, 1, 12]), &[]);
    let no_porches = progressive(9_700, [480, 0, 1, 99], [240, 0, 1, 12]);
    finds(ups051, no_porches, &[("h_front_porch", Warn), ("v_front_porch", Warn)]);
}

#[test]
fn advice_only_warns() {
    let mode = progressive(8_100, [480, 115, 1, 99], [240, 24, 1, 12]);
    finds(&a025cn05::timing::UPS051, mode, &[("frame_rate", Warn)]);
}

#[test]
fn every_typical_mode_passes_and_no_absurd_one_does() {
    assert_eq!(a025bn02::PANEL.timings.len(), 11);
    for timing in panelspec::PANELS.iter().flat_map(|panel| panel.timings) {
        finds(timing, timing.typical, &[]);
        for (khz, count) in [(0, 0), (0, u32::MAX), (u32::MAX, 0), (u32::MAX, u32::MAX)] {
            assert_eq!(timing.check(interlaced(khz, [count; 4], [count; 4])).verdict(), Fail);
        }
        let mut stopped = timing.typical;
        stopped.clock = Hertz::from_hz(0);
        assert_ne!(timing.check(stopped).verdict(), Pass, "{} {}", timing.panel, timing.name);
        // These two print every rate in brackets, and a provisional limit only warns.
        if !["LS029B3SX02", "N156HGE-LG1"].contains(&timing.panel) {
            assert!(!timing.accepts(stopped), "{} {} accepts 0 Hz", timing.panel, timing.name);
        }
    }
}

/// `verdict` skips the rows that plainly pass; `findings` judges every one in full.
#[test]
fn the_verdict_is_always_the_worst_finding() {
    use proptest::prelude::*;
    let timings: Vec<_> =
        panelspec::PANELS.iter().flat_map(|panel| panel.timings).copied().collect();
    let nudge = || prop_oneof![6 => Just(0), 2 => -2..=2_i32, 1 => -200..=200_i32];
    let modes = (proptest::sample::select(timings), proptest::array::uniform9(nudge()));
    let check = |(timing, nudges): (&Timing, [i32; 9])| {
        let mut mode = timing.typical;
        let [across, down] = [&mut mode.horizontal, &mut mode.vertical].map(|axis| {
            [&mut axis.active, &mut axis.front_porch, &mut axis.sync, &mut axis.back_porch]
        });
        across
            .into_iter()
            .chain(down)
            .zip(nudges)
            .for_each(|(count, by)| *count = count.saturating_add_signed(by));
        mode.clock = Hertz::new(mode.clock.ratio().floor() + 20_000 * i64::from(nudges[8]));
        let assessment = timing.check(mode);
        prop_assert_eq!(
            Some(assessment.verdict()),
            assessment.findings().map(|finding| finding.verdict).max()
        );
        Ok(())
    };
    let config = ProptestConfig {
        cases: 4_000,
        failure_persistence: None,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..ProptestConfig::default()
    };
    proptest::test_runner::TestRunner::new(config).run(&modes, check).unwrap();
}
