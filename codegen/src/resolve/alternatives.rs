//! Finds the rows for one quantity whose conditions exclude each other, and ties them together.

use std::collections::HashMap;
use std::hash::Hash;

use panelspec_core::Dimension;
use panelspec_core::tables::{BusRow, Case, Clause, Measure, Parity, Row, Table, Wait};

use super::{clauses, keep, keep_all};

/// Of the rows with a condition for one quantity. Generated code repeats the others in each, so more than
/// these all bind, as rows with no alternative do.
const MOST_ALTERNATIVES: usize = 16;

/// What a row limits: its measure, or else its symbol.
type Limited = (Result<Measure, &'static str>, Option<Parity>, Dimension);

fn limited(row: &Row) -> Limited {
    (row.measures.ok_or(row.symbol), row.field, row.unit.dimension())
}

/// A row, the `when` of its table, and what it limits. Only rows that limit the same compete.
struct Candidate<'a, K> {
    row: &'a mut &'static Row,
    table_when: &'static str,
    limits: K,
}

/// Gives each row that has alternatives its [`Case`].
fn tie<'a, K: Eq + Hash>(candidates: impl IntoIterator<Item = Candidate<'a, K>>) {
    let mut groups = HashMap::<_, Vec<_>>::new();
    for Candidate { row, table_when, limits } in candidates {
        let clauses = clauses::of(row.when, table_when);
        if !clauses.is_empty() {
            groups.entry(limits).or_default().push((row, clauses));
        }
    }
    for group in groups.into_values().filter(|group| (2..=MOST_ALTERNATIVES).contains(&group.len()))
    {
        let mut copies = Vec::new();
        for (row, clauses) in &group {
            let others = group.iter().flat_map(|(_, clauses)| clauses);
            let clauses = keep_all(telling(clauses, others));
            let case = Some(keep(Case { clauses, ..Case::BLANK }));
            copies.push(keep(Row { case, ..***row }));
        }
        for ((row, _), copy) in group.into_iter().zip(&copies) {
            let others = copies.iter().filter(|other| other.id != copy.id && copy.excludes(other));
            let alternatives = keep_all(others.copied());
            if !alternatives.is_empty() {
                let case = Case { clauses: copy.clauses(), alternatives, ..Case::BLANK };
                *row = keep(Row { case: Some(keep(case)), ..**copy });
            }
        }
    }
}

/// The clauses of `own` about the conditions on which one of `all` excludes it.
fn telling<'a>(own: &[Clause], all: impl Iterator<Item = &'a Clause> + Clone) -> Vec<Clause> {
    let mut deciding = own.to_vec();
    deciding.retain(|clause| all.clone().any(|other| clause.excludes(other)));
    let decides =
        |clause: &Clause| deciding.iter().any(|it| it.name.eq_ignore_ascii_case(clause.name));
    own.iter().copied().filter(decides).collect()
}

/// The rows of one timing, tied.
pub(super) fn in_timing(rows: &[&'static Row]) -> &'static [&'static Row] {
    let mut rows = rows.to_vec();
    tie(rows.iter_mut().map(|row| Candidate { limits: limited(row), table_when: "", row }));
    keep_all(rows)
}

/// Ties the rows of each section, whichever of its tables they are in.
pub(super) fn in_tables(tables: &mut [Table]) {
    let mut rows: Vec<_> = tables.iter().map(|table| table.rows.to_vec()).collect();
    let mut candidates = Vec::new();
    for (table, rows) in tables.iter().zip(&mut rows) {
        for row in rows {
            let limits = (table.section, limited(row));
            candidates.push(Candidate { row, table_when: table.when, limits });
        }
    }
    tie(candidates);
    for (table, rows) in tables.iter_mut().zip(rows) {
        if rows.iter().any(|row| row.case.is_some()) {
            table.rows = keep_all(rows);
        }
    }
}

/// The rows of one bus, tied. A row for reads is no alternative to one for writes.
pub(super) fn in_bus(mut lines: Vec<BusRow>, table_when: &'static str) -> &'static [BusRow] {
    tie(lines.iter_mut().map(|line| {
        let limits = (limited(line.row), line.access);
        Candidate { row: &mut line.row, table_when, limits }
    }));
    keep_all(lines)
}

/// The waits, tied where they lie between the same events in the same states.
pub(super) fn in_waits(mut waits: Vec<Wait>) -> &'static [Wait] {
    let kinds: Vec<_> = waits.iter().map(|wait| (wait.after, wait.before, wait.during)).collect();
    tie(waits.iter_mut().zip(&kinds).map(|(wait, kind)| {
        let limits = (kinds.iter().position(|other| other == kind), wait.row.unit.dimension());
        Candidate { row: &mut wait.row, table_when: "", limits }
    }));
    keep_all(waits)
}
