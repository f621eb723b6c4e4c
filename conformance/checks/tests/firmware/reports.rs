use panelspec::{Panel, Polarity, Verdict, a025bn02, a025cn05, a050ftt04};
use panelspec_conformance::report::Report;
use panelspec_conformance::writes::{self, Writes};

use crate::support::with_h_start;

const BN02: &Panel = &a025bn02::PANEL;
const CN05: &Panel = &a025cn05::PANEL;

fn list(panel: &Panel, words: &[u32]) -> Writes {
    Writes::from_words(panel, words).unwrap()
}

fn snapshot(name: &str, report: Report) {
    insta::with_settings!({snapshot_path => "../../../snapshots/writes", prepend_module_to_snapshot => false}, {
        insta::assert_snapshot!(name, report.to_text());
    });
}

#[test]
fn the_words_of_drivers_for_sibling_panels_pass() {
    for (panel, words) in [
        (&a050ftt04::PANEL, &[0x0A1E, 0x0A5E, 0x0A5F][..]),
        (CN05, &[0x000F, 0x4003, 0x6001, 0xC006]),
        (BN02, &[0x0003, 0x042B, 0x055D]),
    ] {
        let report = writes::check(panel, &list(panel, words)).unwrap();
        assert_eq!(report.verdict(), Verdict::Pass);
        snapshot(&panel.model.to_lowercase(), report);
    }
}

#[test]
fn each_finding_stands_under_its_word() {
    let text = "0350\n0516\n0206\n0006\n0881\n4500\n044B\n";
    snapshot(
        "findings",
        writes::check(BN02, &writes::read(BN02, text.as_bytes(), None).unwrap()).unwrap(),
    );
}

#[test]
fn a_mode_is_held_against_the_registers() {
    let mode = with_h_start(&a025bn02::timing::UPS051, 4, 56)
        .with_sync(Polarity::Negative, Polarity::Negative);
    let check =
        |words| writes::check_with_mode(BN02, &list(BN02, words), &mode.into(), None).unwrap();
    assert_eq!(check(&[0x073C, 0x0557]).verdict(), Verdict::Pass);
    assert_eq!(check(&[0x073C, 0x042B, 0x0557]).verdict(), Verdict::Fail);
    snapshot("mode", check(&[0x0738, 0x0557]));
}

#[test]
fn of_two_timings_that_take_a_mode_the_registers_choose() {
    let mode = a025bn02::timing::YUV720_PAL.typical;
    for (words, timing) in
        [(&[0x046B, 0x0557][..], "ccir656-pal"), (&[0x046B, 0x0043, 0x0557], "yuv720-pal")]
    {
        let report = writes::check_with_mode(BN02, &list(BN02, words), &mode.into(), None).unwrap();
        assert_eq!(report.groups.last().unwrap().facts[1].text, timing);
        assert_eq!(report.count(Verdict::Fail), 0, "{}", report.to_text());
    }
}

#[test]
fn a_format_with_no_printed_timing_cannot_be_judged() {
    let mode = a025cn05::timing::UPS052_320.typical;
    let report = writes::check_with_mode(CN05, &list(CN05, &[0x6003]), &mode.into(), None).unwrap();
    assert_eq!(report.verdict(), Verdict::Unknown);
}

#[test]
fn a_long_list_is_judged_to_its_end() {
    let mut words = vec![0x0557; 1_200];
    words.extend([0x0577; 3]);
    let report = writes::check(BN02, &list(BN02, &words)).unwrap();
    let failure = report.entries().find(|entry| entry.verdict == Verdict::Fail).unwrap();
    assert_eq!((report.groups.len(), failure.place.word, failure.count), (1_002, Some(1_201), 3));
}

#[test]
fn the_clock_edge_of_a_device_tree_is_held_against_its_register() {
    let tree = "panel-timing { clock-frequency = <9500000>; hactive = <480>; vactive = <272>;
        hfront-porch = <20>; hsync-len = <10>; hback-porch = <40>; de-active = <1>;
        vfront-porch = <4>; vsync-len = <2>; vback-porch = <10>; pixelclk-active = <1>; };";
    let (panel, modes) =
        (&a050ftt04::PANEL, panelspec_conformance::mode::read(tree.as_bytes()).unwrap());
    let verdict = |r12| {
        writes::check_with_mode(panel, &list(panel, &[r12, 0x0A5F]), &modes, None)
            .unwrap()
            .verdict()
    };
    // The host drives on the rising edge, so the panel must sample on the falling one.
    assert_eq!(
        [0x1801, 0x1800, 0x1809].map(verdict),
        [Verdict::Pass, Verdict::Warn, Verdict::Fail]
    );
}

#[test]
fn of_several_modes_none_is_taken_silently() {
    let timing = |name, clock| {
        format!(
            "{name}: {name} {{ clock-frequency = <{clock}>; hactive = <480>; vactive = <272>;
            hfront-porch = <20>; hsync-len = <10>; hback-porch = <40>; de-active = <1>;
            vfront-porch = <4>; vsync-len = <2>; vback-porch = <10>; }};"
        )
    };
    let (panel, both) = (&a050ftt04::PANEL, timing("a", 9_500_000) + &timing("b", 9_000_000));
    let check = |text: String| {
        let modes = panelspec_conformance::mode::read(text.as_bytes()).unwrap();
        writes::check_with_mode(panel, &list(panel, &[0x0A5F]), &modes, None)
    };
    let error = check(both.clone()).unwrap_err().to_string();
    assert!(error.contains("singles out none: (/a), (/b)"), "{error}");
    let report = check(format!("display-timings {{ native-mode = <&b>; {both} }};")).unwrap();
    assert!(report.to_text().contains("/display-timings/b (native)"), "{}", report.to_text());
    assert!(check(timing("a", 9_500_000) + &timing("b", 9_500_000)).is_ok());
}

#[test]
fn a_wrong_mode_is_judged_by_the_format_that_the_registers_select() {
    let modes = panelspec_conformance::mode::read(b"13.5 640 738 768 858 240 241 242 262").unwrap();
    let report = writes::check_with_mode(BN02, &list(BN02, &[0x0557]), &modes, None).unwrap();
    assert_eq!(report.groups.last().unwrap().facts[1].text, "ups051");
    assert_eq!(report.verdict(), Verdict::Fail);
}
