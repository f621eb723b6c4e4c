//! The sets of rows that can hold at once, so that no row is held against its alternative.

use panelspec_core::tables::Row;

/// How many sets of one timing are looked at.
const MOST_CASES: usize = 16;

/// `lead`'s case: the rows, less each that excludes `lead` or an earlier one that is kept.
fn led_by(lead: &'static Row, rows: &[&'static Row]) -> Vec<&'static Row> {
    let mut conditional = vec![lead];
    let mut kept = Vec::new();
    for &row in rows {
        if row.case.is_none() {
            kept.push(row);
        } else if row.id == lead.id || !conditional.iter().any(|other| other.excludes(row)) {
            conditional.push(row);
            kept.push(row);
        }
    }
    kept
}

/// At least one set, and one for each row with alternatives that is in no earlier set.
pub(super) fn all(rows: &[&'static Row]) -> Vec<Vec<&'static Row>> {
    let mut cases: Vec<Vec<&Row>> = Vec::new();
    for &lead in rows.iter().filter(|row| row.case.is_some()) {
        if cases.len() < MOST_CASES && !cases.iter().any(|case| includes(case, lead)) {
            cases.push(led_by(lead, rows));
        }
    }
    if cases.is_empty() {
        cases.push(rows.to_vec());
    }
    cases
}

pub(super) fn includes(case: &[&Row], row: &Row) -> bool {
    row.case.is_none() || case.iter().any(|own| own.id == row.id)
}
