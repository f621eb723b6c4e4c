//! Settings that change what the panel expects, in `check writes`, `check mode` and `encode`.

use panelspec::{Panel, Verdict, a025bn02, a025cn05, a050ftt04};
use panelspec_conformance::mode;
use panelspec_conformance::report::{Entry, Outcome, Report, Strictness};
use panelspec_conformance::writes::{self, Writes};

use crate::support::{after, summary};

const BN02: &Panel = &a025bn02::PANEL;
const CN05: &Panel = &a025cn05::PANEL;
const FTT04: &Panel = &a050ftt04::PANEL;
const NONE: [&str; 0] = [];

fn faults(panel: &'static Panel, words: &[u32]) -> Vec<String> {
    summary(&after(panel, words).1)
}

fn check(panel: &'static Panel, words: &[u32]) -> Report {
    writes::check(panel, &Writes::from_words(panel, words).unwrap()).unwrap()
}

fn with_mode(panel: &'static Panel, words: &[u32], modeline: &str) -> Report {
    let words = Writes::from_words(panel, words).unwrap();
    writes::check_with_mode(panel, &words, &mode::read(modeline.as_bytes()).unwrap(), None).unwrap()
}

fn mode_alone(panel: &'static Panel, timing: Option<&str>, text: &str) -> Report {
    let timing = timing.map(|name| panel.timing(name).unwrap());
    mode::check(panel, &mode::read(text.as_bytes()).unwrap(), timing)
}

#[track_caller]
fn only(report: &Report, verdict: Verdict) -> &Entry {
    let found: Vec<_> = report.entries().filter(|entry| entry.verdict == verdict).collect();
    assert_eq!(found.len(), 1, "{}", report.to_text());
    found[0]
}

#[test]
fn pair_moves_the_start_of_yuv_fields() {
    let starts_at_21 = "27 1440 1476 1477 1716 480 483 485 525 -hsync -vsync interlace";
    let yuv720 = |r6, r12| with_mode(BN02, &[0x046B, 0x0043, r6, r12, 0x0557], starts_at_21);
    assert_eq!(yuv720(0x0615, 0x0C06).verdict(), Verdict::Pass);

    let both_later = yuv720(0x0615, 0x0CC6);
    let failure = only(&both_later, Verdict::Fail);
    assert!(
        failure.message.contains("R12.PAIR the panel expects the vertical start to be 22 lines")
    );
    assert_eq!(failure.inferred.len(), 1);
    assert_eq!(yuv720(0x0614, 0x0CC6).count(Verdict::Fail), 0, "VBLK makes up for it");

    assert_eq!(only(&yuv720(0x0615, 0x0C46), Verdict::Fail).subject, "fields apart");
    assert_eq!(only(&yuv720(0x0614, 0x0C86), Verdict::Fail).subject, "fields apart");
}

#[test]
fn in_rgb_only_the_low_bit_of_pair_counts_and_only_for_an_even_field() {
    let interlaced = "13.5 640 828 829 858 480 483 485 525 -hsync -vsync interlace";
    let progressive = "13.5 640 828 829 858 240 241 242 262 -hsync -vsync";
    let failures = |r12, modeline| with_mode(BN02, &[r12, 0x0557], modeline).count(Verdict::Fail);
    assert_eq!([0x0C06, 0x0C46, 0x0C86, 0x0CC6].map(|r12| failures(r12, interlaced)), [0, 1, 0, 1]);
    assert_eq!(failures(0x0C46, progressive), 0);
}

#[test]
fn a_shift_of_bt656_warns() {
    let against = |panel, words: &[u32], timing: &'static panelspec::Timing| {
        let mut found = Vec::new();
        after(panel, words).0.audit_video(timing, timing.typical, |fault| found.push(fault));
        summary(&found)
    };
    assert_eq!(against(CN05, &[0x6007, 0xA004], &a025cn05::timing::CCIR656), NONE);
    assert_eq!(against(CN05, &[0x6007, 0xA014], &a025cn05::timing::CCIR656), ["warn shifted"]);
    let ntsc = &a025bn02::timing::CCIR656_NTSC;
    assert_eq!(against(BN02, &[0x046B, 0x0616, 0x0CC6], ntsc), ["warn shifted"]);
}

#[test]
fn settings_for_another_glass_count_where_they_have_an_effect() {
    assert_eq!(faults(CN05, &[0xD098]), ["fail required"]);
    assert_eq!(faults(CN05, &[0x6003, 0xD098]), ["fail required"], "a format with no timing");
    assert_eq!(faults(CN05, &[0xD098, 0xD018]), NONE);
    for stripes_or_234_lines in [0x2000, 0xE007] {
        let report = check(CN05, &[stripes_or_234_lines]);
        assert_eq!(only(&report, Verdict::Warn).inferred.len(), 1);
        assert_eq!(faults(CN05, &[0x6000, stripes_or_234_lines]), NONE, "UPS051 ignores both");
    }
}

#[test]
fn a_panel_left_in_reset_or_without_its_pump_is_not_running() {
    assert_eq!(faults(CN05, &[0x000F, 0x0007]), ["warn in_reset"]);
    assert_eq!(faults(CN05, &[0x0007, 0x6000]), ["warn in_reset"]);
    assert_eq!(faults(CN05, &[0x0007, 0x6000, 0x000F]), NONE);
    assert_eq!(faults(CN05, &[0x000E]), ["warn pump_off"]);
    assert_eq!(faults(BN02, &[0x0553]), ["warn pump_off"]);
    assert_eq!(faults(BN02, &[0x0552]), ["warn standby"]);
    for words in [[0x000F, 0x0007], [0x000F, 0x000E]] {
        assert!(!check(CN05, &words).to_text().contains("running"));
    }
}

#[test]
fn words_that_write_no_register_judge_nothing() {
    let swapped = check(FTT04, &[0x1E0A, 0x5E0A, 0x5F0A].map(|word| word | 0x100));
    assert_eq!(swapped.outcome(Strictness::Normal), Outcome::NothingJudged);
    // On this panel the swapped word reads R0.
    let swapped = check(CN05, &[0x0F00]);
    assert_eq!(swapped.outcome(Strictness::Strict), Outcome::NothingJudged);
    assert!(only(&swapped, Verdict::Unknown).advice.as_ref().unwrap().contains("swapped"));

    let video = with_mode(FTT04, &[0x0800], "9.5 480 500 510 550 272 276 278 288");
    assert_eq!(video.outcome(Strictness::Normal), Outcome::NothingJudged);
    assert_eq!(check(FTT04, &[0x0800, 0x0A5F]).outcome(Strictness::Normal), Outcome::Passed);
}

#[test]
fn a_mode_that_no_code_serves_fails_in_both_checks() {
    let half_a_line = "9.7 480 517 518 617 480 499 501 526 interlace";
    let alone = mode_alone(CN05, Some("ups051"), half_a_line);
    let failure = only(&alone, Verdict::Fail);
    assert_eq!(
        failure.message,
        "the vertical start is 13.5 lines here, and no code of HDL gives that"
    );
    assert_eq!(failure.inferred.len(), 1);
    assert!(failure.advice.as_ref().unwrap().ends_with("with V 480/18/2/26"));
    for hdl in 0..16 {
        let report = with_mode(CN05, &[0x6000, 0xA000 | hdl], half_a_line);
        assert_eq!(only(&report, Verdict::Fail).inferred.len(), 1);
    }
}

#[test]
fn a_mode_that_needs_writes_warns() {
    let as_at_reset = "9.7 480 517 518 617 240 249 250 262";
    assert_eq!(mode_alone(CN05, Some("ups051"), as_at_reset).verdict(), Verdict::Pass);
    let unselected = mode_alone(CN05, None, as_at_reset);
    assert!(only(&unselected, Verdict::Warn).message.contains("must select `ups051`"));

    let later = mode_alone(CN05, Some("ups051"), "9.7 480 515 516 617 240 249 250 262");
    let warning = only(&later, Verdict::Warn);
    assert!(warning.message.starts_with("DDL must be set") && warning.inferred.len() == 1);
    let note = later.groups[0].notes.iter().find(|note| note.contains("8002")).unwrap();
    assert!(note.contains("The sequence is inferred"), "{note}");
}

#[test]
fn the_words_for_an_inverted_signal_pass_with_that_mode() {
    for (signals, r12) in [
        ("de-active = <0>; pixelclk-active = <0>;", 0x1808),
        ("de-active = <1>; pixelclk-active = <1>;", 0x1801),
    ] {
        let tree = format!(
            "panel-timing {{ clock-frequency = <9500000>; hactive = <480>; vactive = <272>;
            hfront-porch = <20>; hsync-len = <10>; hback-porch = <40>;
            vfront-porch = <4>; vsync-len = <2>; vback-porch = <10>; {signals} }};"
        );
        let report = mode_alone(FTT04, None, &tree);
        assert!(only(&report, Verdict::Warn).message.contains("must be set"));
        let words = format!("0A1E 0A5E {r12:04X} 0A5F");
        assert!(report.groups[0].notes.iter().any(|note| note.contains(&words)), "{signals}");
        let words = [0x0A1E, 0x0A5E, r12, 0x0A5F];
        assert_eq!(with_mode(FTT04, &words, &tree).verdict(), Verdict::Pass);
    }
}

#[test]
fn a_pass_by_an_inferred_follower_says_so() {
    let report = with_mode(CN05, &[0x6000], "9.7 480 517 518 617 240 249 250 262");
    let entry = report.entries().find(|entry| entry.subject == "DDL").unwrap();
    assert_eq!((entry.verdict, entry.inferred.len()), (Verdict::Pass, 1));
}

#[test]
fn encode_warns_of_every_code_that_check_writes_fails() {
    let mut failing = 0;
    for panel in [BN02, CN05, FTT04] {
        for (register, field) in panel.serial.unwrap().fields() {
            for code in (0..=field.max_code()).step_by(1 + field.max_code() as usize / 16) {
                let assignment = format!("{}.{}={code:#x}", register.name, field.name);
                let Ok(encoded) = writes::encode(panel, &[&assignment]) else { continue };
                if check(panel, &[encoded.words[0].word]).verdict() == Verdict::Fail {
                    assert!(!encoded.warnings.is_empty(), "{assignment}");
                    failing += 1;
                }
            }
        }
    }
    assert!(failing > 10, "{failing}");
    assert_eq!(writes::encode(BN02, &["HBLK=40"]).unwrap().warnings, NONE);
}
