//! Which modes of a file are judged, and against which timing.

use panelspec::{Counting, Hertz, Verdict, a025bn02, a025cn05, a050ftt04, a201sn01};
use panelspec_conformance::mode::{self, nearest_timing};

use crate::support::{PROPERTIES, assert_has, checked, fact, file, mode};

const SMALL: &str = "Modeline \"small\" 9.2 480 488 529 533 272 276 286 288\n";
const SLOW: &str = "Modeline \"slow\" 8 480 488 492 535 272 280 284 296\n";
const VGA: &str = "Modeline \"vga\" 25.175 640 656 752 800 480 490 492 525\n";
const SVGA: &str = "Modeline \"svga\" 40 800 840 968 1056 600 601 605 628 +hsync +vsync\n";

#[test]
fn other_resolutions_are_skipped() {
    let report = checked(&a050ftt04::PANEL, [VGA, SMALL, SVGA].concat());
    assert_eq!((report.verdict(), report.groups.len()), (Verdict::Pass, 1));
    let skipped: Vec<_> = report.skipped.iter().map(|skipped| &skipped.name).collect();
    assert_eq!(skipped, ["\"vga\", line 1", "\"svga\", line 3"]);
}

#[test]
fn every_mode_of_the_resolution_is_judged_and_failures_come_first() {
    let report = checked(&a050ftt04::PANEL, [SMALL, SLOW].concat());
    let verdicts: Vec<_> = report.groups.iter().map(|group| group.verdict().unwrap()).collect();
    assert_eq!(verdicts, [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn no_mode_of_the_resolution_is_a_failure() {
    for text in [VGA.to_owned(), [VGA, SVGA].concat()] {
        let report = checked(&a050ftt04::PANEL, &text);
        assert_eq!(report.verdict(), Verdict::Fail);
        assert_has(
            &report.to_text(),
            "no mode has the panel's resolution of 480x272; found 640x480",
        );
        assert!(file(text).pick(&a050ftt04::PANEL, None).is_err());
    }
}

#[test]
fn interlace_fails_on_a_progressive_panel() {
    let text = "Modeline \"i\" 9.2 480 488 529 533 544 552 572 577 interlace";
    assert_eq!(checked(&a050ftt04::PANEL, text).verdict(), Verdict::Fail);
    let report = checked(&a201sn01::PANEL, "40 800 840 968 1056 1200 1202 1210 1257 interlace");
    assert_has(fact(&report, "meets").unwrap(), "no timing");
}

#[test]
fn the_report_says_which_timings_are_met() {
    let report = checked(&a201sn01::PANEL, SVGA);
    assert_eq!((report.verdict(), fact(&report, "meets")), (Verdict::Pass, Some("de")));
    assert_has(fact(&report, "fails hv").unwrap(), "polarity");
}

#[test]
fn a_polarity_that_is_not_stated_is_unknown() {
    let unstated = file(SVGA.replace("+hsync +vsync", ""));
    let report = mode::check(&a201sn01::PANEL, &unstated, Some(&a201sn01::timing::HV));
    assert_eq!((report.verdict(), report.count(Verdict::Unknown)), (Verdict::Unknown, 2));
}

#[test]
fn pixels_or_clocks_are_told_from_the_active_width() {
    let cases = [
        (mode(24_540, [1280, 28, 4, 248], [240, 9, 1, 12]), Counting::Clocks),
        (mode(6_135, [320, 7, 1, 62], [240, 9, 1, 12]), Counting::Pixels),
    ];
    for (mode, counting) in cases {
        let report = mode::check(&a025cn05::PANEL, &mode.into(), None);
        assert_eq!((report.verdict(), fact(&report, "meets")), (Verdict::Pass, Some("ups052-320")));
        assert!(fact(&report, "counted in").unwrap().starts_with(counting.name()));
    }
}

#[test]
fn a_mode_that_meets_no_timing_has_a_nearest() {
    let fast = mode(33_000, [1440, 24, 4, 248], [240, 9, 1, 12]);
    let nearest = nearest_timing(a025cn05::PANEL.timings.iter().copied(), fast);
    assert_eq!(nearest.unwrap().name, "ups052-360");
}

#[test]
fn a_wrong_rgb_mode_does_not_pass_as_ycbcr() {
    // The second starts one clock early for UPS052, which is just where YUV starts.
    for (modeline, rgb, ycbcr) in [
        ("13.5 640 738 768 858 240 241 242 262", "ups051", "yuv640-ntsc"),
        ("27 1440 1476 1477 1716 480 483 485 525 interlace", "ups052-360-ntsc", "yuv720-ntsc"),
    ] {
        let report = checked(&a025bn02::PANEL, modeline);
        assert_eq!(report.verdict(), Verdict::Fail, "{modeline}");
        assert_has(fact(&report, "timing").unwrap(), rgb);
        assert_has(fact(&report, "taken for").unwrap(), ycbcr);
        assert_has(fact(&report, "taken for").unwrap(), "`--timing`");
        let named = a025bn02::PANEL.timings.iter().copied().find(|timing| timing.name == ycbcr);
        assert!(mode::check(&a025bn02::PANEL, &file(modeline), named).verdict() <= Verdict::Warn);
    }
    // It fails both, and YCbCr by fewer rows.
    let swapped = checked(&a025bn02::PANEL, "13.5 640 669 670 858 240 260 261 262");
    assert_has(fact(&swapped, "timing").unwrap(), "ups051");
}

#[test]
fn a_size_that_only_ycbcr_has_is_taken_for_it() {
    let report = checked(&a025bn02::PANEL, "13.5 720 738 739 858 480 483 485 525 interlace");
    let doubts = report.entries().filter(|entry| entry.verdict != Verdict::Pass);
    assert_eq!(doubts.map(|entry| entry.subject.as_str()).collect::<Vec<_>>(), ["input format"]);
    assert_has(fact(&report, "taken for").unwrap(), "YCbCr");
}

fn two_timings(native: &str, second: &str) -> String {
    format!(
        "display-timings {{ native-mode = <&{native}>; a: t0 {{ {PROPERTIES} }}; b: t1 {{ {second} }}; }};"
    )
}

#[test]
fn the_native_mode_is_picked() {
    let text = two_timings("b", &PROPERTIES.replace("9200000", "9000000"));
    assert_eq!(file(text).pick(&a050ftt04::PANEL, None).unwrap().0.clock, Hertz::from_mhz(9));
}

#[test]
fn a_native_mode_of_another_resolution_is_a_warning() {
    let wide = PROPERTIES.replace("<480>", "<800>");
    assert_eq!(checked(&a050ftt04::PANEL, two_timings("a", &wide)).verdict(), Verdict::Pass);
    assert_eq!(checked(&a050ftt04::PANEL, two_timings("b", &wide)).verdict(), Verdict::Warn);
}

#[test]
fn without_native_mode_the_first_timing_is_the_native_one() {
    let wide = PROPERTIES.replace("<480>", "<800>");
    let list = |a, b| format!("display-timings {{ t0 {{ {a} }}; t1 {{ {b} }}; }};");
    let report = checked(&a050ftt04::PANEL, list(PROPERTIES, &wide[..]));
    assert_eq!(report.verdict(), Verdict::Pass);
    assert_has(&report.groups[0].title, "t0 (native, as the first");
    let report = checked(&a050ftt04::PANEL, list(&wide, PROPERTIES));
    assert_eq!(report.verdict(), Verdict::Warn);
    assert_has(&report.to_text(), "a driver takes the first timing, /display-timings/t0");
}

#[test]
fn a_disabled_panel_is_judged_only_if_there_is_no_other() {
    let slow = PROPERTIES.replace("9200000", "6000000");
    let disabled = format!("old {{ status = \"disabled\"; panel-timing {{ {slow} }}; }};");
    assert_eq!(checked(&a050ftt04::PANEL, &disabled).verdict(), Verdict::Fail);
    let report = checked(
        &a050ftt04::PANEL,
        format!("{disabled} new {{ panel-timing {{ {PROPERTIES} }}; }};"),
    );
    assert_eq!((report.verdict(), report.skipped[0].text.as_str()), (Verdict::Pass, "disabled"));
}
