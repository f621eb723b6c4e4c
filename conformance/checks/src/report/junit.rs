//! A report for continuous integration. It is red exactly when the exit status is not 0.

use std::collections::HashMap;

use panelspec_core::Verdict;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Entry, Fact, Group, Outcome, Report, Strictness, printable};

pub(super) fn render(report: &Report, strictness: Strictness) -> String {
    let mut name = format!("{} {}", report.panel.model, report.check);
    // CI tools merge cases of one name, also across the reports of several inputs.
    if let Some(input) = &report.input {
        name.extend([" of ", input]);
    }
    let mut junit = quick_junit::Report::new(printable(&name));
    for group in &report.groups {
        junit.add_test_suite(suite(&name, group, strictness));
    }
    let mut summary = described(&format!("{name}: summary"), &report.facts, &report.notes);
    if let Some(input) = &report.input {
        summary.add_property(("input", &*printable(input)));
    }
    for skipped in &report.skipped {
        summary.add_test_case(remark(TestCaseStatus::skipped(), &skipped.name, &skipped.text));
    }
    if report.outcome(strictness) == Outcome::NothingJudged {
        let error = TestCaseStatus::non_success(NonSuccessKind::Error);
        summary.add_test_case(remark(error, "input", "nothing in the input could be judged"));
    }
    for case in &mut summary.test_cases {
        case.set_classname(summary.name.clone());
    }
    junit.add_test_suite(summary);
    junit.to_string().expect("writing XML to memory cannot fail")
}

/// The JUnit XML of a check that could not run: one test case, with `message` as its error.
#[doc(hidden)]
pub fn junit_of_error(input: Option<&str>, message: &str) -> String {
    let name = input.map_or("panelspec".to_owned(), |input| format!("check of {input}"));
    let message: Vec<String> = message.lines().map(str::to_owned).collect();
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
    status.set_description(lines(&message));
    let mut case = remark(status, "input", message.first().map_or("", String::as_str));
    case.set_classname(printable(&name));
    let mut suite = TestSuite::new(printable(&name));
    suite.add_test_case(case);
    let mut junit = quick_junit::Report::new(printable(&name));
    junit.add_test_suite(suite);
    junit.to_string().expect("writing XML to memory cannot fail")
}

fn described(name: &str, facts: &[Fact], notes: &[String]) -> TestSuite {
    let mut suite = TestSuite::new(printable(name));
    for fact in facts {
        suite.add_property((&*printable(&fact.name), &*printable(&fact.text)));
    }
    if !notes.is_empty() {
        suite.set_system_out(lines(notes));
    }
    suite
}

fn remark(mut status: TestCaseStatus, name: &str, message: &str) -> TestCase {
    status.set_message(printable(message));
    TestCase::new(printable(name), status)
}

fn suite(report_name: &str, group: &Group, strictness: Strictness) -> TestSuite {
    let name = match group.title.as_str() {
        "" => report_name.to_owned(),
        title => format!("{report_name}: {title}"),
    };
    let mut suite = described(&name, &group.facts, &group.notes);
    // CI tools merge cases of one name, which could hide a failure behind a pass.
    let mut seen = HashMap::<&str, usize>::new();
    for entry in &group.entries {
        let title = match *seen.entry(&entry.subject).and_modify(|count| *count += 1).or_insert(1) {
            1 => entry.subject.clone(),
            count => format!("{} #{count}", entry.subject),
        };
        let mut case = case(&title, entry, strictness);
        case.set_classname(printable(&name));
        suite.add_test_case(case);
    }
    suite
}

fn case(name: &str, entry: &Entry, strictness: Strictness) -> TestCase {
    let description = entry.description();
    let mut details = vec![format!("{}: {description}", entry.verdict), entry.occurrence()];
    if entry.finding.is_none() && !entry.source.is_empty() {
        details.push(format!("section: {}", entry.citation()));
    }
    details.extend(entry.advice.iter().map(|advice| format!("help: {advice}")));
    details.extend(entry.errata.iter().map(ToString::to_string));
    details.extend(entry.inferred.iter().map(|evidence| format!("inferred: {evidence}")));
    if strictness.rejects(entry.verdict) {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
        status.set_type(entry.verdict.name()).set_description(lines(&details));
        return remark(status, name, &description);
    }
    let status = match entry.verdict {
        Verdict::Unknown => TestCaseStatus::skipped(),
        _ => TestCaseStatus::success(),
    };
    let mut case = remark(status, name, &description);
    case.set_system_out(lines(&details));
    case
}

fn lines(lines: &[String]) -> String {
    let lines = lines.iter().filter(|line| !line.is_empty());
    lines.map(|line| printable(line)).collect::<Vec<_>>().join("\n")
}
