//! Holds a log of reliability tests against those that the datasheet requires.

mod log;

use std::cmp::Ordering;
use std::collections::BTreeMap;

use panelspec_core::tables::{Condition, Erratum, ReliabilityTest, Status, Stress};
use panelspec_core::{Quantity, Verdict};

use super::summary::listed;
use super::value::Value;
use crate::report::{Entry, Fact, Group, InputError, Place, Report};
use crate::sheet::{DecimalMark, Likeness, Row, Sheet};
use log::Run;
pub(super) use log::is_log;

pub(super) fn likeness(row: Row) -> Likeness {
    if is_log(row) { Likeness::Certain } else { Likeness::Unlike }
}

pub(super) fn stress_name(stress: Stress) -> String {
    stress.name().replace('_', " ")
}

/// The conditions of a test, in words.
pub(super) fn required(test: &ReliabilityTest) -> String {
    let conditions =
        test.conditions.iter().map(|each| format!("{} {}", stress_name(each.stress), each.value));
    let powered =
        test.powered.map(|powered| if powered { "powered" } else { "not powered" }.to_owned());
    conditions.chain(powered).collect::<Vec<_>>().join(", ")
}

pub(super) fn check(
    sheets: &[&Sheet],
    decimal: Option<DecimalMark>,
    report: &mut Report,
) -> Result<(), InputError> {
    let tests = report.panel.reliability;
    let mut runs = Vec::new();
    for sheet in sheets {
        let unnamed = sheet.name.as_deref().filter(|_| sheets.len() > 1).unwrap_or("");
        runs.append(&mut log::read(report.panel, sheet, unnamed, decimal, &mut report.notes)?);
    }
    let (mut group, mut missing) = (Group::new("Reliability tests"), 0);
    for (index, test) in tests.iter().enumerate() {
        let entry = |verdict, message| {
            Entry::new(verdict, test.name, message).citing(test.source).resting_on(test.errata)
        };
        let mut alike = BTreeMap::<_, Vec<&Run>>::new();
        for run in runs.iter().filter(|run| run.test == index) {
            alike.entry(judge(test, run)).or_default().push(run);
        }
        if alike.is_empty() {
            missing += 1;
            group
                .entries
                .push(entry(Verdict::Unknown, format!("not run; it needs {}", required(test))));
        }
        for ((verdict, mut message), runs) in alike {
            let samples = || runs.iter().map(|run| run.sample).filter(|sample| !sample.is_empty());
            if runs.len() > 1 && samples().next().is_some() {
                message += &format!(" (samples {})", listed(samples()));
            }
            let sample = Some(runs[0].sample.to_owned()).filter(|sample| !sample.is_empty());
            let place = Place { sample, file_line: Some(runs[0].line), ..Place::default() };
            group.entries.push(entry(verdict, message).at(place).repeated(runs.len() as u64));
        }
    }
    let coverage =
        format!("{} of {} tests run, {missing} missing", tests.len() - missing, tests.len());
    report.facts.push(Fact::new("reliability", coverage));
    report.groups.push(group);
    Ok(())
}

fn judge(test: &ReliabilityTest, run: &Run) -> (Verdict, String) {
    let logged = || test.conditions.iter().zip(&run.values);
    let mut faults: Vec<_> =
        logged().filter_map(|(condition, value)| shortfall(condition, (*value)?)).collect();
    let unlogged: Vec<_> = logged()
        .filter(|(_, value)| value.is_none())
        .map(|(each, _)| stress_name(each.stress))
        .collect();
    if !unlogged.is_empty() {
        faults.push((Verdict::Unknown, format!("the log does not give {}", unlogged.join(", "))));
    }
    let others = [
        (run.survived == Some(false), Verdict::Fail, "the sample did not survive"),
        (
            run.survived.is_none(),
            Verdict::Unknown,
            "the log does not say whether the sample survived",
        ),
        (
            (test.powered, run.powered) == (Some(true), Some(false)),
            Verdict::Fail,
            "the panel must be powered",
        ),
        (
            (test.powered, run.powered) == (Some(true), None),
            Verdict::Unknown,
            "the log does not say whether the panel was powered",
        ),
        (
            (test.powered, run.powered) == (Some(false), Some(true)),
            Verdict::Warn,
            "the panel was powered, unlike in the datasheet",
        ),
        (
            test.errata.iter().any(puts_in_doubt),
            Verdict::Warn,
            "the requirement rests on an open erratum",
        ),
    ];
    faults.extend(
        others
            .into_iter()
            .filter(|(holds, ..)| *holds)
            .map(|(_, verdict, text)| (verdict, text.to_owned())),
    );
    faults.sort_by_key(|(verdict, _)| std::cmp::Reverse(*verdict));
    match faults.first() {
        None => (Verdict::Pass, format!("survived {}, or harsher", required(test))),
        Some(&(worst, _)) => {
            (worst, faults.into_iter().map(|(_, text)| text).collect::<Vec<_>>().join("; "))
        }
    }
}

/// A test that goes beyond a rating may be too harsh, but to survive it is a pass either way.
fn puts_in_doubt(erratum: &Erratum) -> bool {
    erratum.status == Status::Open && erratum.answers != ["rating"]
}

/// How a logged value falls short of a condition, if it does.
fn shortfall(
    &Condition { stress, value: needed }: &Condition,
    value: Value,
) -> Option<(Verdict, String)> {
    // A discharge is as harsh with either sign.
    let value = if stress == Stress::Voltage { value.magnitude().unwrap_or(value) } else { value };
    let ends = [value.low, value.high].map(|end| end.cmp(&needed.value));
    let (verdict, words) = match stress.harsher() {
        None if (value.low..=value.high).contains(&needed.value) => return None,
        None => (Verdict::Warn, "differs from"),
        Some(harsher) => match (ends.map(|end| end == harsher.reverse()), harsher) {
            ([false, false], _) => return None,
            ([true, true], Ordering::Greater) => (Verdict::Fail, "is below"),
            ([true, true], _) => (Verdict::Fail, "is above"),
            _ => (Verdict::Unknown, "is too uncertain to hold against"),
        },
    };
    let (logged, places) =
        (Quantity::new(value.nominal, needed.unit), value.nominal.places_apart_from(needed.value));
    Some((
        verdict,
        format!("{} {logged:.places$} {words} the required {needed}", stress_name(stress)),
    ))
}
