use panelspec::{
    Hertz, Mode, Polarity, Ratio, Scan, Verdict, a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02,
};
use panelspec_conformance::report::Report;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{all_timings, assert_has, axis, checked, fact, judged, mode, seeded};

fn advice(report: &Report) -> Vec<&str> {
    let failures = report.entries().filter(|entry| entry.verdict == Verdict::Fail);
    failures.map(|entry| entry.advice.as_deref().unwrap_or("none")).collect()
}

#[test]
fn the_advised_clock_leaves_room_inside_the_limit() {
    let at = |kilohertz| {
        judged(&a050ftt04::timing::DE, mode(kilohertz, [480, 8, 4, 43], [272, 8, 4, 12]))
    };
    // 55 Hz takes 8.7098 MHz, and 2 % more takes 8.884 MHz.
    assert_eq!(advice(&at(8_000)), ["raise the clock from 8 MHz to 8.884 MHz"]);
    assert_eq!([at(8_709).verdict(), at(8_710).verdict()], [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn an_odd_pixel_cannot_be_split_over_two_ports() {
    let report = judged(&m255uw02::timing::DE, mode(156_720, [1920, 131, 30, 70], [1200, 5, 5, 5]));
    assert_eq!(advice(&report), ["raise the horizontal front porch from 131 to 132"; 2]);
}

#[test]
fn a_fixed_total_is_kept_by_moving_the_other_porch() {
    let ntsc =
        Mode::interlaced(Hertz::from_mhz(27), axis([1440, 36, 4, 236]), axis([480, 3, 2, 40]));
    let report = judged(&a025bn02::timing::UPS052_360_NTSC, ntsc);
    let both = "raise the horizontal back porch from 236 to 237, and lower the horizontal front porch from 36 to 35";
    assert_eq!(advice(&report), [both]);

    let pixels = Mode::interlaced(Hertz::from_khz(6_750), axis([360, 9, 1, 59]), ntsc.vertical);
    let report = judged(&a025bn02::timing::UPS052_360_NTSC, pixels);
    assert_eq!(
        advice(&report),
        [format!(
            "no whole number of pixels gives this; count clocks (27 MHz, H 1440/36/4/236), then {both}"
        )]
    );
}

#[test]
fn swapped_porches_are_recognised() {
    let report = judged(&a025cn05::timing::UPS051, mode(9_700, [480, 99, 1, 37], [240, 9, 1, 12]));
    assert_eq!(
        fact(&report, "likely cause"),
        Some("front and back porch are swapped; try H 480/37/1/99")
    );
}

#[test]
fn sync_counted_twice_is_recognised() {
    // The datasheet's back porch of 100 includes the sync pulse.
    let report =
        judged(&a025cn05::timing::UPS051, mode(9_700, [480, 37, 30, 100], [240, 9, 1, 12]));
    let cause = fact(&report, "likely cause").unwrap();
    assert_has(cause, "sync is counted twice");
    assert_has(cause, "try H 480/37/30/70");
}

#[test]
fn one_ports_numbers_fail_and_are_recognised() {
    let report = judged(&m255uw02::timing::DE, mode(78_360, [960, 65, 15, 35], [1200, 5, 5, 5]));
    assert_eq!(report.verdict(), Verdict::Fail);
    assert_has(fact(&report, "likely cause").unwrap(), "one LVDS port");
    assert_has(&report.to_text(), "by 2: 156.72 MHz, H 1920/130/30/70");
}

#[test]
fn one_ports_clock_or_blanking_beside_the_whole_width_is_recognised() {
    for wrong in [
        mode(78_360, [1920, 130, 30, 70], [1200, 5, 5, 5]),
        mode(156_720, [1920, 65, 15, 35], [1200, 5, 5, 5]),
        mode(78_360, [1920, 65, 15, 35], [1200, 5, 5, 5]),
    ] {
        let report = judged(&m255uw02::timing::DE, wrong);
        let cause = fact(&report, "likely cause").unwrap();
        assert_has(cause, "one LVDS port");
        assert_has(cause, "156.72 MHz, H 1920/130/30/70");
    }
}

#[test]
fn no_mistake_is_made_up() {
    let slow = judged(&a050ftt04::timing::DE, mode(8_000, [480, 8, 4, 43], [272, 8, 4, 12]));
    let svga = mode(40_000, [800, 40, 128, 88], [600, 1, 4, 23])
        .with_sync(Polarity::Negative, Polarity::Negative);
    let reduced =
        judged(&m255uw02::timing::DE, mode(154_000, [1920, 48, 32, 80], [1200, 3, 6, 26]));
    for report in [slow, judged(&a201sn01::timing::HV, svga), reduced] {
        assert_eq!(fact(&report, "likely cause"), None);
    }
}

const VGA: &str = "25.175 640 656 752 800 480 490 492 525";

#[test]
fn another_resolution_has_no_likely_cause_and_keeps_no_total() {
    for panel in panelspec::PANELS {
        let report = checked(panel, VGA);
        assert_eq!(fact(&report, "likely cause"), None, "{}", panel.model);
        for advice in advice(&report).into_iter().filter(|advice| advice.contains("active")) {
            assert!(!advice.contains(", and "), "{advice}");
        }
    }
}

#[test]
fn no_porch_is_advised_to_make_up_for_a_wrong_size() {
    let svga = mode(40_000, [800, 40, 128, 88], [600, 1, 4, 23]);
    let report = judged(&a025cn05::timing::UPS052_320, svga);
    let total = report.entries().find(|entry| entry.subject == "Horizontal total (tH)").unwrap();
    // 1280 + 40 + 128 + 88 is within the limits.
    assert_eq!(total.advice.as_deref(), Some("make it 1280x240"));
}

#[test]
fn a_stray_interlace_flag_is_all_that_is_advised_against() {
    let report = checked(&a050ftt04::PANEL, "9.2 480 488 529 533 272 276 286 288 interlace");
    // The first entry is the one on the resolution.
    assert_eq!(advice(&report)[1..], ["send progressive video with V 272/4/10/2"; 5]);
}

#[test]
fn a_progressive_mode_is_not_advised_to_last_two_fields() {
    let report = checked(&a025bn02::PANEL, "6.75 320 369 370 429 240 241 242 262");
    let entry = report
        .entries()
        .find(|entry| entry.finding.is_some_and(|it| it.typ == Some(Ratio::whole(525))));
    assert_eq!(entry.unwrap().advice.as_deref(), Some("send interlaced video with V 480/2/2/41"));
    assert_has(
        &report.to_text(),
        "help: lower the clock from 6.75 MHz to 6.13375 MHz; that alone would fail Line period",
    );
}

fn parsed(text: &str) -> panelspec::Axis {
    let counts =
        text.split(|char: char| !char.is_ascii_digit()).take(4).map(|it| it.parse().unwrap());
    axis(counts.collect::<Vec<_>>().try_into().unwrap())
}

/// `mode` with the first clock and axes that `text` has, as a mode displays them.
fn with_numbers(mut mode: Mode, text: &str) -> Mode {
    let after = |mark| text.split_once(mark).map(|(_, rest)| parsed(rest));
    mode.horizontal = after(" H ").unwrap_or(mode.horizontal);
    mode.vertical = after(" V ").unwrap_or(mode.vertical);
    if let Some((before, _)) = text.split_once(" MHz, H") {
        mode.clock = megahertz(before.rsplit([' ', '(']).next().unwrap());
    }
    mode
}

fn megahertz(text: &str) -> Hertz {
    Hertz::from_ratio(Ratio::parse(text).unwrap().checked_mul(Ratio::whole(1_000_000)).unwrap())
}

/// Does what `advice` says.
fn applied(mode: Mode, advice: &str) -> Mode {
    let mut mode = with_numbers(mode, advice);
    for scan in [Scan::Progressive, Scan::Interlaced] {
        mode.scan = if advice.contains(&format!("send {scan}")) { scan } else { mode.scan };
    }
    if let Some(size) = advice.strip_prefix("make it ") {
        let mut counts = size.split(['x', ',', ';']).map(|count| count.parse().unwrap());
        (mode.horizontal.active, mode.vertical.active) =
            (counts.next().unwrap(), counts.next().unwrap());
    }
    for (name, rest) in advice.split(" the ").skip(1).filter_map(|step| step.split_once(" from ")) {
        let value = rest.split_once(" to ").unwrap().1.split([' ', ',', ';']).next().unwrap();
        let is_across = name.starts_with("horizontal") || name.ends_with("width");
        let axis = if is_across { &mut mode.horizontal } else { &mut mode.vertical };
        match name {
            "clock" => mode.clock = megahertz(value),
            _ if name.starts_with("active") => axis.active = value.parse().unwrap(),
            _ if name.ends_with("front porch") => axis.front_porch = value.parse().unwrap(),
            _ if name.ends_with("back porch") => axis.back_porch = value.parse().unwrap(),
            _ => axis.sync = value.parse().unwrap(),
        }
    }
    mode
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn all_advice_is_true_when_applied(
        index in 0..all_timings().len(),
        percent in 70..130_i64,
        across in prop::array::uniform3(1..260_u32),
        down in prop::array::uniform3(1..40_u32),
        (scan, narrowing, shortening) in (select(&[Scan::Progressive, Scan::Interlaced][..]), select(&[1, 1, 2, 4][..]), 1..3_u32),
    ) {
        let timing = all_timings()[index];
        let (typical, [a, b, c], [d, e, f]) = (timing.typical, across, down);
        let clock = typical.clock.ratio().floor() / 1_000 * percent / 100 / i64::from(narrowing);
        let (width, height) = (typical.horizontal.active / narrowing, typical.vertical.active / shortening);
        let mut wrong = mode(clock as u32, [width, a, b, c], [height, d, e, f]);
        wrong.scan = scan;
        let report = judged(timing, wrong);
        prop_assume!(!report.to_text().contains("LVDS port"));
        for entry in report.entries().filter(|it| it.verdict != Verdict::Unknown && it.subject != "resolution") {
            let Some(advice) = &entry.advice else { continue };
            // Advice on a lane rate gives no number of the mode to apply.
            if entry.finding.is_some_and(|it| it.row.is(panelspec::tables::Measure::LaneRate)) {
                continue;
            }
            let after = judged(timing, applied(wrong, advice));
            let left = after.entries().find(|it| it.subject == entry.subject && it.source == entry.source);
            prop_assert!(left.is_none_or(|it| it.verdict < entry.verdict), "{advice}\n{}", report.to_text());
        }
        let notes = report.groups.iter().flat_map(|group| &group.notes);
        for note in notes.filter(|note| note.starts_with("with every failure mended")) {
            let mut mended = with_numbers(wrong, note);
            mended.scan = if note.contains("interlaced") { Scan::Interlaced } else { Scan::Progressive };
            prop_assert_eq!(judged(timing, mended).count(Verdict::Fail), 0, "{}", report.to_text());
        }
        if let Some(cause) = fact(&report, "likely cause") {
            prop_assert_eq!(judged(timing, with_numbers(wrong, cause)).count(Verdict::Fail), 0, "{}", cause);
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_failure_has_advice(
        kilohertz in 3_000..15_000_u32,
        across in prop::array::uniform3(1..130_u32),
        down in prop::array::uniform3(1..50_u32),
    ) {
        let ([a, b, c], [d, e, f]) = (across, down);
        let report = judged(&a050ftt04::timing::DE, mode(kilohertz, [480, a, b, c], [272, d, e, f]));
        prop_assert!(!advice(&report).contains(&"none"), "{}", report.to_text());
    }
}
