//! What a report says of the conditions that can be chosen.

use panelspec_core::describe::Choosable;
use panelspec_core::describe::phrases::list;
use panelspec_core::tables::Row;
use panelspec_core::{Cause, Finding, Panel};

use super::Fact;

/// The conditions that `panel` was narrowed to, if any.
pub(super) fn fact(panel: &Panel) -> Option<Fact> {
    Some(Fact::new("conditions", list(panel.chosen?.choices)))
}

fn conditions_of(row: &Row) -> Vec<Choosable> {
    let rows = [row].into_iter().chain(row.alternatives().iter().copied());
    Choosable::all(rows.flat_map(Row::clauses))
}

/// The option that picks between `row` and its alternatives; `None` if nothing is left to choose.
pub(crate) fn how_to_choose(row: &Row) -> Option<String> {
    let chosen = row.case?.chosen;
    let mut open = conditions_of(row);
    open.retain(|condition| !chosen.iter().any(|choice| condition.first.concerns(choice)));
    open.first()?;
    let options = open.iter().map(|it| format!("--at {}=VALUE ({})", it.first.name, it.values()));
    Some(format!("choose with {}", options.collect::<Vec<_>>().join(" and ")))
}

/// What to do about a finding that is unknown because of a condition.
pub(crate) fn advice(finding: &Finding) -> Option<String> {
    match finding.cause {
        Cause::NotChosen => how_to_choose(finding.row),
        Cause::NoRowHolds => {
            let printed = conditions_of(finding.row);
            Some(format!(
                "the datasheet has rows only for {}",
                list(printed.iter().map(Choosable::summary))
            ))
        }
        _ => None,
    }
}
