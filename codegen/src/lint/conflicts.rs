//! A quantity that is printed twice is limited the same way both times.

use std::collections::HashMap;

use panelspec_core::tables::{Row, Section};
use panelspec_core::{Cause, Verdict};

use super::{Faults, Rule};
use crate::math::{Cell, Side};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let panel = reading.panel;
    let tables = panel.tables.iter().filter(|table| table.section != Section::Absolute);
    let mut first_of_kind = HashMap::new();
    for (number, table) in tables.enumerate() {
        for &row in table.rows {
            // Without a measure, only the same symbol and name show that it is the same quantity.
            let kind = row.measures.ok_or((row.symbol, row.name, row.when));
            let key = (kind, row.field, row.unit.dimension());
            let (first_number, first) = *first_of_kind.entry(key).or_insert((number, row));
            let is_same_case =
                first.when == row.when || first.when.is_empty() || row.when.is_empty();
            let is_own_case = !table.when.is_empty() && row.measures.is_none();
            if first_number != number && is_same_case && !is_own_case {
                compare(row, first, faults);
            }
        }
    }
    for timing in panel.timings {
        let mut first_of_kind = HashMap::new();
        let shared = timing.rule_rows().filter(|rule| rule.id.starts_with("ac."));
        for &row in timing.rows.iter().filter(|row| row.measures.is_some()) {
            let first = *first_of_kind.entry((row.measures, row.field)).or_insert(row);
            if first.id != row.id && first.when == row.when {
                compare(row, first, faults);
            }
        }
        for row in shared {
            if let Some(own) = first_of_kind.get(&(row.measures, row.field)) {
                compare(own, row, faults);
            }
        }
    }
}

fn compare(row: &'static Row, other: &'static Row, faults: &mut Faults) {
    let ends = Side::BOTH.map(|side| (side.to_string(), side.cell(row), side.cell(other)));
    // A typical value for all timings is that of one of them, so only a like count must agree.
    let is_general =
        other.id.starts_with("ac.") && Cell::typical(other).is_some_and(Cell::is_rounded);
    let typical = ("typical value".into(), Cell::typical(row), Cell::typical(other));
    let columns = ends.into_iter().chain((!is_general).then_some(typical));
    let mut differences = columns.filter_map(|(column, mine, theirs)| {
        let (mine, theirs) = (mine?, theirs?);
        (!mine.agrees_with(theirs)).then_some((column, mine, theirs))
    });
    let (id, other_id) = (row.id, other.id);
    if let Some((column, mine, theirs)) = differences.next() {
        let message = format!("the {column} is {mine} in `{id}`, but {theirs} in `{other_id}`");
        faults.add(Rule::Conflict, [id, other_id], message);
    } else if !row.measures.is_some_and(|measure| measure.is_of_mode()) {
        typical_within(row, other, faults);
        typical_within(other, row, faults);
    }
}

fn typical_within(row: &'static Row, other: &'static Row, faults: &mut Faults) -> Option<()> {
    let (typical, finding) = (row.typ()?, other.judge(row.typ()?, &[]));
    if finding.verdict == Verdict::Fail && finding.cause != Cause::OffFixed && other.typ().is_none()
    {
        let message =
            format!("the typical {typical} of `{}` breaks `{}`: {finding}", row.id, other.id);
        faults.add(Rule::Typical, [row.id, other.id], message);
    }
    Some(())
}
