//! A report for continuous integration. It is red exactly when the exit status is not 0.

use std::collections::HashMap;

use panelspec_core::Verdict;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Entry, Fact, Group, Outcome, Report, Strictness, printable};

pub(super) fn render(report: &Report, strictness: Strictness) -> String {
    let mut junit = quick_junit::Report::new(printable(&name_of(report)));
    // A project may check one file twice, with different options.
    let mut seen = HashMap::new();
    for each in report.parts.iter().chain([report]) {
        let name = numbered(&name_of(each), &mut seen);
        junit.add_test_suites(suites(&name, each, strictness));
    }
    junit.to_string().expect("writing XML to memory cannot fail")
}

/// CI tools merge cases of one name, also across the reports of several inputs.
fn name_of(report: &Report) -> String {
    match &report.input {
        Some(input) => format!("{} {} of {input}", report.panel.model, report.check),
        None => format!("{} {}", report.panel.model, report.check),
    }
}

/// `name`, with a number if it has been `seen` before.
fn numbered(name: &str, seen: &mut HashMap<String, usize>) -> String {
    let count = seen.entry(name.to_owned()).or_default();
    *count += 1;
    if *count == 1 { name.to_owned() } else { format!("{name} #{count}") }
}

fn suites(name: &str, report: &Report, strictness: Strictness) -> Vec<TestSuite> {
    let mut suites = Vec::new();
    if report.error.is_none() {
        suites.extend(report.groups.iter().map(|group| suite(name, group, strictness)));
    }
    let mut summary = described(&format!("{name}: summary"), &report.facts, &report.notes);
    if let Some(input) = &report.input {
        summary.add_property(("input", &*printable(input)));
    }
    for skipped in &report.skipped {
        summary.add_test_case(remark(TestCaseStatus::skipped(), &skipped.name, &skipped.text));
    }
    if report.parts.is_empty() && report.outcome(strictness) == Outcome::NothingJudged {
        let cause = report.error.as_ref().map(ToString::to_string);
        let cause = cause.as_deref().unwrap_or("nothing in the input could be judged");
        let error = TestCaseStatus::non_success(NonSuccessKind::Error);
        summary.add_test_case(remark(error, "input", cause));
    }
    for case in &mut summary.test_cases {
        case.set_classname(summary.name.clone());
    }
    suites.push(summary);
    suites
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
    let mut seen = HashMap::new();
    for entry in &group.entries {
        let mut case = case(&numbered(&entry.subject, &mut seen), entry, strictness);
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
    if let Some(reason) = &entry.waiver {
        let mut case = remark(TestCaseStatus::skipped(), name, &format!("waived: {reason}"));
        case.set_system_out(lines(&details));
        return case;
    }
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
