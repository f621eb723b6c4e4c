//! Documents that write `3,3` for 3.3, in which `1.200` and `1,200` each have two readings.

use super::sheet::Entry;
use crate::printed::{LimitRow, Printed, Rows, cells};

/// Whether the cells that have one reading have a decimal comma as often as a point. One slip of
/// the typist is no habit.
pub(super) fn are_decimal(printed: &Printed) -> bool {
    let mut commas = 0;
    let mut points = 0;
    for table in &printed.tables {
        let Rows::Limits(rows) = &table.rows else { continue };
        for text in rows.iter().flat_map(|row| [&row.min, &row.typ, &row.max, &row.merged]) {
            for number in numbers(text).filter(|number| !may_be_grouped(number)) {
                commas += usize::from(number.contains(','));
                points += usize::from(number.contains('.'));
            }
        }
    }
    commas > 0 && commas >= points
}

/// Takes out each cell of such a document that has two readings.
pub(super) fn set_aside(entry: &mut Entry, row: &LimitRow) {
    let why = |text: &str| {
        let text = cells::plain(text);
        let number = numbers(&text).find(|number| may_be_grouped(number))?;
        Some(format!("beside decimal commas, `{number}` may be a fraction or thousands"))
    };
    if let Some(why) = why(&row.merged) {
        entry.leave_out(&why);
    }
    for (key, text) in [("min", &row.min), ("typ", &row.typ), ("max", &row.max)] {
        if let Some(why) = why(text) {
            entry.set(key, cells::plain(text));
            entry.set_aside(key, &why);
        }
    }
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.split(|char: char| !char.is_ascii_digit() && !".,".contains(char));
    runs.map(|run| run.trim_matches(['.', ',']))
}

fn may_be_grouped(number: &str) -> bool {
    number
        .split_once(['.', ','])
        .is_some_and(|(first, rest)| first.len() <= 3 && !first.starts_with('0') && rest.len() == 3)
}
