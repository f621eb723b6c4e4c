use panelspec::{Verdict, a050ftt04, a201sn01};
use panelspec_conformance::mode;
use panelspec_conformance::report::{Outcome, Report, Strictness};

use crate::support::{assert_has, checked, file};

const SVGA: &str = "Modeline \"svga\" 40 800 840 968 1056 600 601 605 628";

fn hv(flags: &str) -> Report {
    mode::check(&a201sn01::PANEL, &file(format!("{SVGA} {flags}")), Some(&a201sn01::timing::HV))
}

fn short() -> Report {
    let modes = format!("Modeline \"short\" 10.87 480 482 523 525 272 274 278 280\n{SVGA}");
    checked(&a050ftt04::PANEL, modes)
}

#[test]
fn each_format_is_as_reviewed() {
    insta::with_settings!({ snapshot_path => "../../../snapshots/mode", prepend_module_to_snapshot => false }, {
        insta::assert_snapshot!("text", short().to_text());
        insta::assert_snapshot!("json", short().to_json());
        insta::assert_snapshot!("junit", short().to_junit(Strictness::Normal));
        insta::assert_snapshot!("text_with_errata", hv("+hsync").to_text());
    });
}

#[test]
fn junit_is_red_exactly_when_the_outcome_is() {
    let mut unjudged = hv("");
    unjudged.groups[0].entries.retain(|entry| entry.verdict == Verdict::Unknown);
    let cases = [
        (checked(&a201sn01::PANEL, SVGA), [Outcome::Passed, Outcome::Passed]),
        (hv("-hsync -vsync"), [Outcome::Passed, Outcome::Failed]),
        (hv(""), [Outcome::Passed, Outcome::Failed]),
        (hv("+hsync"), [Outcome::Failed, Outcome::Failed]),
        (unjudged, [Outcome::NothingJudged; 2]),
    ];
    for (report, outcomes) in cases {
        for (strictness, outcome) in
            [Strictness::Normal, Strictness::Strict].into_iter().zip(outcomes)
        {
            assert_eq!(report.outcome(strictness), outcome);
            let xml = report.to_junit(strictness);
            let document = roxmltree::Document::parse(&xml).unwrap();
            let is_red = document
                .descendants()
                .any(|node| node.has_tag_name("failure") || node.has_tag_name("error"));
            assert_eq!(is_red, outcome != Outcome::Passed, "{xml}");
        }
    }
}

#[test]
fn a_name_stays_text() {
    let name = "<b>&]]>\u{1b}[2J\u{202e}\u{ffff}";
    let report = checked(&a201sn01::PANEL, SVGA.replace("svga", name));
    let harmless = r"<b>&]]>\u{1b}[2J\u{202e}\u{ffff}";
    assert_has(&report.to_text(), harmless);
    assert_has(&report.to_ansi(), harmless);
    let xml = report.to_junit(Strictness::Normal);
    let document = roxmltree::Document::parse(&xml).unwrap();
    assert_has(
        document.root_element().first_element_child().unwrap().attribute("name").unwrap(),
        harmless,
    );
    let json: serde_json::Value = serde_json::from_str(&report.to_json()).unwrap();
    assert_has(json["groups"][0]["title"].as_str().unwrap(), name);
}

#[test]
fn a_value_just_off_a_limit_does_not_read_as_the_limit() {
    // 54.99999 Hz.
    let report = checked(&a050ftt04::PANEL, "8.442719 480 488 529 533 272 276 286 288");
    assert_eq!(report.verdict(), Verdict::Fail);
    assert_has(&report.to_text(), "54.99999 Hz");
}
