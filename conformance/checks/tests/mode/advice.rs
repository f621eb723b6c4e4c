use panelspec::{
    Hertz, Mode, Polarity, Verdict, a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02,
};
use panelspec_conformance::report::Report;
use proptest::prelude::*;

use crate::support::{assert_has, axis, fact, judged, mode, seeded};

fn advice(report: &Report) -> Vec<&str> {
    let failures = report.entries().filter(|entry| entry.verdict == Verdict::Fail);
    failures.map(|entry| entry.advice.as_deref().unwrap_or("none")).collect()
}

#[test]
fn the_advised_clock_is_the_nearest_that_passes() {
    let at = |kilohertz| {
        judged(&a050ftt04::timing::DE, mode(kilohertz, [480, 8, 4, 43], [272, 8, 4, 12]))
    };
    assert_eq!(advice(&at(8_000)), ["raise the clock from 8 MHz to 8.71 MHz"]);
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
        [format!("no whole number of pixels gives this; counted in clocks, {both}")]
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
