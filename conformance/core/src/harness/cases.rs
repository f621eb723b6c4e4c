//! Tries a row that has alternatives: with its own condition chosen, and with none.

use super::alloc::vec::Vec;
use crate::tables::{Choice, ChoiceValue, Clause, Input, Row};
use crate::{Cause, Interval, Quantity, Ratio, Verdict};

/// A value that all of `clauses`, which are about one condition, admit.
fn admitted(clauses: &[&Clause]) -> Option<ChoiceValue> {
    let first = clauses.first()?;
    if !first.word.is_empty() {
        return Some(ChoiceValue::Word(first.word));
    }
    let mut range = Interval::ALL;
    for clause in clauses {
        let end = |end: Option<Ratio>| Quantity::new(end?, clause.unit).in_unit(first.unit);
        range = range.intersection(Interval::from_ends(end(clause.low), end(clause.high)));
    }
    let value = match (range.low_end(), range.high_end()) {
        (Some(low), None) => low.checked_add(Ratio::ONE)?,
        (None, Some(high)) => high.checked_sub(Ratio::ONE)?,
        _ => range.middle(),
    };
    Some(ChoiceValue::Amount(Quantity::new(value, first.unit)))
}

/// Choices under which `row` holds. None if it has no alternatives.
pub(super) fn choosing(row: &Row) -> &'static [Choice] {
    let mut choices: Vec<Choice> = Vec::new();
    for clause in row.clauses() {
        if !choices.iter().any(|choice| clause.concerns(choice)) {
            let alike = row.clauses().iter().filter(|it| it.name.eq_ignore_ascii_case(clause.name));
            let value = admitted(&alike.collect::<Vec<_>>());
            choices.extend(value.map(|value| Choice { name: clause.name, value }));
        }
    }
    choices.leak()
}

/// Checks that choosing its condition gives `verdict`, which is that of the row alone, and returns
/// the verdict with no choice.
pub(super) fn unchosen(
    row: &'static Row,
    value: Quantity,
    known: &[(Input, Quantity)],
    verdict: Verdict,
) -> Verdict {
    let id = row.id;
    assert_eq!(row.judge_at(value, known, choosing(row)).verdict, verdict, "{id}, chosen");
    let agrees = |other: &&'static Row| other.judge(value, known).verdict == verdict;
    let open = row.judge_at(value, known, &[]);
    if verdict == Verdict::Unknown || row.alternatives().iter().all(agrees) {
        assert_eq!(open.verdict, verdict, "{id}, with no choice");
    } else {
        assert_eq!((open.verdict, open.cause), (Verdict::Unknown, Cause::NotChosen), "{id}");
    }
    open.verdict
}
