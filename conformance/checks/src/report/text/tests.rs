//! Folding, shared causes and the last lines, on reports made for the purpose.

use panelspec_core::layout::{PAGE_WIDTH, width_of};
use panelspec_core::{Panel, Verdict};

use super::TextOptions;
use crate::report::{Entry, Fact, Group, Obstacle, Report, Strictness};

fn entries(verdict: Verdict, count: usize) -> Vec<Entry> {
    let entry =
        |number| Entry::new(verdict, format!("{verdict}-{number}"), format!("text {number}"));
    (1..=count).map(entry).collect()
}

fn report(entries: Vec<Entry>) -> Report {
    let mut report = Report::new("lab", &Panel::BLANK);
    report.groups.push(Group { entries, ..Group::new("Group") });
    report
}

fn verbose(report: &Report) -> String {
    report.to_text_with(TextOptions { is_verbose: true, ..TextOptions::default() })
}

fn strict(report: &Report) -> String {
    report.to_text_with(TextOptions { strictness: Strictness::Strict, ..TextOptions::default() })
}

fn ending(text: &str) -> Vec<&str> {
    text.rsplit("\n\n").next().unwrap().lines().collect()
}

#[test]
fn a_short_report_stays_whole_and_a_long_one_folds_only_its_passes() {
    let short = report(entries(Verdict::Pass, 14));
    assert_eq!(short.to_text(), verbose(&short));

    let long = report([entries(Verdict::Pass, 40), entries(Verdict::Warn, 9)].concat());
    let text = long.to_text();
    assert!(text.contains("pass  40 in all: pass-1; ") && text.contains("--verbose"), "{text}");
    assert_eq!(text.matches("\n  warn  ").count(), 9);
    assert_eq!(verbose(&long).matches("\n  pass  ").count(), 40);
}

#[test]
fn a_fold_keeps_waivers_team_limits_and_inferences_in_sight() {
    let mut all = entries(Verdict::Pass, 30);
    all[27].is_team_limit = true;
    all[28].inferred.push("from a figure");
    all[29].verdict = Verdict::Fail;
    all[29].waiver = Some("tested hot".to_owned());
    let text = report(all).to_text();
    for part in
        ["pass-28: text 28", "[inferred 1]", "waived  pass-30", "fail, but waived: tested hot"]
    {
        assert!(text.contains(part), "no {part} in\n{text}");
    }
    assert_eq!(ending(&text), ["Verdict: pass (29 pass, 1 waived)"]);
}

#[test]
fn steps_that_pass_fold_around_one_that_fails() {
    let mut report = Report::new("writes", &Panel::BLANK);
    for number in 1..=30 {
        let entries = entries(if number == 20 { Verdict::Fail } else { Verdict::Pass }, 1);
        report.groups.push(Group { entries, ..Group::step(format!("Word {number}")) });
    }
    let text = report.to_text();
    let titles = Vec::from_iter(text.lines().filter(|line| line.starts_with("Word")));
    assert_eq!(titles, ["Word 1", "Word 19", "Word 20", "Word 21", "Word 30"]);
}

#[test]
fn one_cause_is_said_once_and_every_entry_is_named() {
    for count in [2, 17] {
        let unknown = entries(Verdict::Unknown, count).into_iter();
        let report = report(unknown.map(|it| it.hindered_by(Obstacle::NoClock)).collect());
        for text in [report.to_text(), verbose(&report), strict(&report), report.to_html()] {
            assert_eq!(text.matches("has no clock").count(), 1, "{text}");
            assert!(text.contains(&format!("unknown-{count}")));
        }
        assert_eq!(report.to_json().matches("has no clock").count(), count);
    }
}

#[test]
fn the_last_lines_name_what_sets_the_exit_status_and_are_few() {
    let few = report([entries(Verdict::Warn, 1), entries(Verdict::Fail, 1)].concat());
    let failed = ["Failed:  fail-1: text 1", "Verdict: fail (1 fail, 1 warn)"];
    assert_eq!(ending(&few.to_text()), failed);
    assert_eq!(ending(&strict(&few)), ["Warned:  warn-1: text 1", failed[0], failed[1]]);

    let text = report(entries(Verdict::Fail, 500)).to_text();
    assert_eq!(ending(&text).len(), 7);
    assert!(ending(&text)[4].contains("and 496 more: fail-5; "));
}

#[test]
fn the_last_lines_name_the_file_of_a_part() {
    let mut part = report(entries(Verdict::Fail, 1));
    part.input = Some("lots/14.csv".to_owned());
    let text = Report::of_parts("project", &Panel::BLANK, vec![part]).to_text();
    assert_eq!(ending(&text)[0], "Failed:  lots/14.csv: fail-1: text 1");
}

#[test]
fn whatever_a_report_holds_fits_the_page() {
    for word in ["x".repeat(250), "試料 ".repeat(90), "a/".repeat(130), "\u{1b}".repeat(60)] {
        let mut entry = Entry::new(Verdict::Fail, &word, &word).advising(&word);
        entry.place.sample = Some(word.clone());
        let mut report = report(vec![entry]);
        report.input = Some(word.clone());
        report.groups[0].title.clone_from(&word);
        report.facts = vec![Fact::new(&word, &word), Fact::new("short", &word)];
        report.notes.push(word.clone());
        let cells = vec![word.clone(); 12];
        let table =
            crate::report::Table { title: word, headings: cells.clone(), rows: vec![cells] };
        report.tables.push(table);
        let text = report.to_text();
        assert!(text.lines().all(|line| width_of(line) <= PAGE_WIDTH), "{text}");
    }
}
