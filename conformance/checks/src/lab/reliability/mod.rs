//! Holds a log of reliability tests against those that the datasheet requires.

mod log;
mod requirement;
mod test_names;

use std::collections::BTreeMap;

use panelspec_core::Verdict;
use panelspec_core::tables::ReliabilityTest;

use super::tally::Excerpt;
use super::wording::{MOST_NAMED, first_of};
use crate::input::{Account, InputError};
use crate::report::{Entry, Fact, Group, Place, Report};
use crate::sheet::{DecimalMark, Sheet};
pub(super) use log::{fits_under, is_log};
use requirement::Run;
pub(super) use requirement::{required, stress_name};
pub(super) use test_names::TestNames;

/// How many different outcomes of one test are told apart. Further ones are counted by verdict.
const MOST_OUTCOMES: usize = 100;

/// The runs of one test that came to the same.
struct Alike {
    first: Place,
    runs: u64,
    samples: Excerpt<String>,
}

type Outcomes = BTreeMap<(Verdict, String), Alike>;

/// Gives the number of runs.
pub(super) fn check(
    sheets: &[&Sheet],
    names: &TestNames,
    decimal: Option<DecimalMark>,
    report: &mut Report,
    account: &mut Account,
) -> Result<usize, InputError> {
    let tests = names.tests;
    let mut outcomes: Vec<_> = tests.iter().map(|_| Outcomes::new()).collect();
    let mut runs = 0;
    for sheet in sheets {
        let unnamed = sheet.name.as_deref().filter(|_| sheets.len() > 1).unwrap_or("");
        log::read(sheet, names, unnamed, decimal, account, |run| {
            add(tests[run.test], &run, &mut outcomes[run.test]);
            runs += 1;
        })?;
    }
    let missing = outcomes.iter().filter(|outcomes| outcomes.is_empty()).count();
    let mut group = Group::new("Reliability tests");
    for (test, outcomes) in tests.iter().zip(outcomes) {
        if outcomes.is_empty() {
            let message = format!("not run; it needs {}", required(test));
            group.entries.push(entry(test, Verdict::Unknown, message));
        }
        for ((verdict, mut message), alike) in outcomes {
            let Excerpt { shown, count } = alike.samples;
            if alike.runs > 1 && count > 0 {
                message += &format!(" (samples {})", first_of(&shown, count));
            }
            group.entries.push(entry(test, verdict, message).at(alike.first).repeated(alike.runs));
        }
    }
    let coverage =
        format!("{} of {} tests run, {missing} missing", tests.len() - missing, tests.len());
    report.facts.push(Fact::new("reliability", coverage));
    report.groups.push(group);
    Ok(runs)
}

fn entry(test: &ReliabilityTest, verdict: Verdict, message: String) -> Entry {
    Entry::new(verdict, test.name, message).citing(test.citation()).resting_on(test.errata)
}

fn add(test: &ReliabilityTest, run: &Run, outcomes: &mut Outcomes) {
    let mut outcome = requirement::judge(test, run);
    if outcomes.len() >= MOST_OUTCOMES && !outcomes.contains_key(&outcome) {
        outcome.1 = format!("further runs, beyond the {MOST_OUTCOMES} outcomes that are listed");
    }
    let sample = Some(run.sample.to_owned()).filter(|sample| !sample.is_empty());
    let alike = outcomes.entry(outcome).or_insert_with(|| Alike {
        first: Place { sample: sample.clone(), file_line: Some(run.line), ..Place::default() },
        runs: 0,
        samples: Excerpt::default(),
    });
    alike.runs += 1;
    if let Some(sample) = sample {
        alike.samples.add(sample, MOST_NAMED);
    }
}
