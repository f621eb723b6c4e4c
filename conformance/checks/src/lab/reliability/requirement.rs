//! What a test requires, and how one run stands to that.

use std::cmp::{Ordering, Reverse};

use panelspec_core::tables::{Condition, Erratum, ReliabilityTest, Status, Stress};
use panelspec_core::{Quantity, Verdict};

use crate::lab::value::Value;

/// One sample put through one test.
pub(super) struct Run<'a> {
    /// An index into the tests of the panel.
    pub(super) test: usize,
    pub(super) sample: &'a str,
    pub(super) line: usize,
    /// For each condition of the test, what was logged, in the unit of the requirement.
    pub(super) values: Vec<Option<Value>>,
    pub(super) powered: Option<bool>,
    pub(super) survived: Option<bool>,
}

pub(in crate::lab) fn stress_name(stress: Stress) -> String {
    stress.name().replace('_', " ")
}

/// The conditions of a test, in words.
pub(in crate::lab) fn required(test: &ReliabilityTest) -> String {
    let conditions =
        test.conditions.iter().map(|each| format!("{} {}", stress_name(each.stress), each.value));
    let powered =
        test.powered.map(|powered| if powered { "powered" } else { "not powered" }.to_owned());
    conditions.chain(powered).collect::<Vec<_>>().join(", ")
}

pub(super) fn judge(test: &ReliabilityTest, run: &Run) -> (Verdict, String) {
    let mut faults = Vec::new();
    let mut unlogged = Vec::new();
    for (condition, value) in test.conditions.iter().zip(&run.values) {
        match value {
            Some(value) => faults.extend(shortfall(condition, *value)),
            None => unlogged.push(stress_name(condition.stress)),
        }
    }
    let mut fault = |verdict, text: &str| faults.push((verdict, text.to_owned()));
    if !unlogged.is_empty() {
        fault(Verdict::Unknown, &format!("the log does not give {}", unlogged.join(", ")));
    }
    match run.survived {
        Some(true) => {}
        Some(false) => fault(Verdict::Fail, "the sample did not survive"),
        None => fault(Verdict::Unknown, "the log does not say whether the sample survived"),
    }
    match (test.powered, run.powered) {
        (Some(true), Some(false)) => fault(Verdict::Fail, "the panel must be powered"),
        (Some(true), None) => {
            fault(Verdict::Unknown, "the log does not say whether the panel was powered")
        }
        (Some(false), Some(true)) => {
            fault(Verdict::Warn, "the panel was powered, unlike in the datasheet")
        }
        _ => {}
    }
    if test.errata.iter().any(puts_in_doubt) {
        fault(Verdict::Warn, "the requirement rests on an open erratum");
    }
    faults.sort_by_key(|(verdict, _)| Reverse(*verdict));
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
    let ends = [value.range.low, value.range.high].map(|end| end.cmp(&needed.value));
    let (verdict, words) = match stress.harsher() {
        None if value.range.contains(needed.value) => return None,
        None => (Verdict::Warn, "differs from"),
        Some(harsher) => match (ends.map(|end| end == harsher.reverse()), harsher) {
            ([false, false], _) => return None,
            ([true, true], Ordering::Greater) => (Verdict::Fail, "is below"),
            ([true, true], _) => (Verdict::Fail, "is above"),
            _ => (Verdict::Unknown, "is too uncertain to hold against"),
        },
    };
    let logged = Quantity::new(value.nominal, needed.unit);
    let places = value.nominal.places_apart_from(needed.value);
    Some((
        verdict,
        format!("{} {logged:.places$} {words} the required {needed}", stress_name(stress)),
    ))
}
