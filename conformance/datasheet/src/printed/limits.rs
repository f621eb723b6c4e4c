//! The rows of a table of limits.

use std::ops::Range;

use super::headings::{Column, Headings, LIMITS};
use super::stacked;
use crate::document::{Cell, Place, Row};

/// A row of limits, as it is printed. A cell that is empty is an empty text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LimitRow {
    /// The cells that name it, from the widest group to the row itself.
    pub names: Vec<String>,
    /// Whether its first column is empty, as in the later rows of a group in a text.
    pub is_indented: bool,
    /// Its symbol.
    pub symbol: String,
    /// Its condition.
    pub condition: String,
    /// Its minimum.
    pub min: String,
    /// Its typical value.
    pub typ: String,
    /// Its maximum.
    pub max: String,
    /// A value that is merged across those columns, in place of them.
    pub merged: String,
    /// Whether its values are all in cells that it shares with the row above.
    pub shares_cells: bool,
    /// Its unit.
    pub unit: String,
    /// Its note or description.
    pub note: String,
    /// Which of several sets of limit columns it is from, counted from 0.
    pub set: usize,
    /// What is printed over that set, if there are several.
    pub heading: String,
    /// Where it is.
    pub place: Place,
}

/// The columns of one minimum, typical value and maximum.
type LimitColumns = [Option<Range<usize>>; 3];

pub(super) fn rows(headings: &Headings, body: &[Row], unplaced: &mut Vec<Row>) -> Vec<LimitRow> {
    let mut rows = Vec::new();
    let halves = halves(headings);
    let body = &stacked::apart(headings, body);
    for columns in &halves {
        let headings = headings.within(columns);
        let sets = limit_columns(&headings);
        let mut half = Vec::new();
        for whole in body {
            let mut row = without_frame(whole);
            row.cells.retain(|cell| columns.contains(&cell.columns.start));
            // The rows of a table inside a remark repeat all that is beside it.
            let remarks = headings.all(Column::Note).map(|columns| columns.start).max();
            let is_repeat = |cell: &Cell| {
                cell.is_continued || remarks.is_some_and(|start| cell.columns.start >= start)
            };
            if row.cells.iter().all(is_repeat) {
                continue;
            }
            let before = half.len();
            add(&mut half, &headings, &sets, &row, columns.start);
            if half.len() == before {
                unplaced.push(row);
            }
        }
        rows.extend(folded(half));
    }
    rows
}

/// The columns of each of the tables that stand side by side, with names of their own.
fn halves(headings: &Headings) -> Vec<Range<usize>> {
    let is_limit = |(column, _): &(Column, Range<usize>)| LIMITS.contains(column);
    let mut halves = Vec::new();
    let mut start = 0;
    let mut has_limits = false;
    for (index, heading @ (column, columns)) in headings.each().iter().enumerate() {
        has_limits |= is_limit(heading);
        let is_name = matches!(column, Column::Name | Column::Symbol);
        if is_name && has_limits && headings.each()[index..].iter().any(is_limit) {
            halves.push(start..columns.start);
            start = columns.start;
            has_limits = false;
        }
    }
    halves.push(start..usize::MAX);
    halves
}

/// Adds a row for each set of columns in which `row` has a cell.
fn add(
    rows: &mut Vec<LimitRow>,
    headings: &Headings,
    sets: &[LimitColumns],
    row: &Row,
    left: usize,
) {
    let starts = sets.iter().flatten().flatten().map(|columns| columns.start);
    let first_limit = starts.min().unwrap_or(0);
    // A cell from the names into the limits is a title or a note.
    if row.cells.iter().any(|cell| cell.columns.start == left && cell.columns.end > first_limit) {
        return;
    }
    let mut names = names(headings, row, first_limit);
    let symbol = symbol(headings, row, &mut names);
    let mut note = headings.text(row, Column::Note);
    if headings.all(Column::Description).any(|columns| columns.start > first_limit) {
        note = format!("{note} {}", headings.text(row, Column::Description)).trim().to_owned();
    }
    for (set, columns) in sets.iter().enumerate() {
        let Some([min, typ, max, merged]) = limits(row, columns) else { continue };
        let first = columns.iter().flatten().next().filter(|_| sets.len() > 1);
        let mut cells = columns.iter().flatten().flat_map(|columns| row.under(columns.clone()));
        let is_empty = |cell: &Cell| !cell.text.contains(char::is_alphanumeric);
        rows.push(LimitRow {
            names: names.clone(),
            is_indented: row.under(left..left + 1).next().is_none(),
            symbol: symbol.clone(),
            condition: headings.text(row, Column::Condition),
            min,
            typ,
            max,
            merged,
            shares_cells: cells.all(|cell| cell.is_continued || is_empty(cell)),
            unit: match sets.len() {
                _ if !headings.has(Column::Unit) => unit_in_headings(headings, columns),
                1 => headings.text(row, Column::Unit),
                _ => unit(headings, row, columns),
            },
            note: note.clone(),
            set,
            heading: first.and_then(|first| headings.title_over(first)).unwrap_or("").to_owned(),
            place: row.place,
        });
    }
}

/// Where each set has a column of units, the next after it.
fn unit(headings: &Headings, row: &Row, set: &LimitColumns) -> String {
    let start = set.iter().flatten().map(|columns| columns.start).min().unwrap_or(0);
    match headings.all(Column::Unit).find(|columns| columns.start > start) {
        Some(own) => headings.within(&own).text(row, Column::Unit),
        None => headings.text(row, Column::Unit),
    }
}

/// The unit that each heading of the set gives, or none if they differ.
fn unit_in_headings(headings: &Headings, set: &LimitColumns) -> String {
    let mut units = Vec::from_iter(set.iter().flatten().map(|it| headings.unit_over(it)));
    units.dedup();
    if let [unit] = units[..] { unit.to_owned() } else { String::new() }
}

/// `Symbol` may head two cells. The one in words, such as `Back porch`, is a part of the name.
fn symbol(headings: &Headings, row: &Row, names: &mut Vec<String>) -> String {
    let is_words = |cell: &&Cell| {
        let letters = cell.text.trim_start_matches(|char: char| char.is_ascii_uppercase());
        let length = |text: &str| text.chars().take_while(char::is_ascii_lowercase).count();
        cell.text.len() == letters.len() + 1 && length(letters) >= 3
            || cell.text.split_whitespace().skip(1).any(|word| length(word) >= 5)
    };
    let cells = headings.all(Column::Symbol).flat_map(|columns| row.under(columns));
    let (words, symbols): (Vec<_>, Vec<_>) = cells.partition(is_words);
    let ([words], [symbol]) = (&words[..], &symbols[..]) else {
        return headings.text(row, Column::Symbol);
    };
    names.push(words.text.replace('\n', " "));
    symbol.text.clone()
}

/// Makes one row of those that give its minimum, typical value and maximum one under the other.
fn folded(rows: Vec<LimitRow>) -> Vec<LimitRow> {
    let mut kept: Vec<LimitRow> = Vec::new();
    let mut is_open = false;
    for mut row in rows {
        let column = row.names.last().and_then(|name| Column::named(name));
        let Some(column) = column.filter(|it| LIMITS.contains(it) && !row.merged.is_empty()) else {
            kept.push(row);
            is_open = false;
            continue;
        };
        row.names.pop();
        let value = std::mem::take(&mut row.merged);
        let goes_on = kept.last_mut().is_some_and(|last| {
            is_open
                && last.names == row.names
                && last.symbol == row.symbol
                && last.limit(column).is_empty()
        });
        if !goes_on {
            kept.push(row);
        }
        if let Some(last) = kept.last_mut() {
            *last.limit(column) = value;
        }
        is_open = true;
    }
    kept
}

impl LimitRow {
    fn limit(&mut self, column: Column) -> &mut String {
        match column {
            Column::Min => &mut self.min,
            Column::Max => &mut self.max,
            _ => &mut self.typ,
        }
    }
}

/// A cell with others inside it is the frame of a figure that the table stands in.
fn without_frame(row: &Row) -> Row {
    let mut row = row.clone();
    if row.cells.first().is_some_and(|first| row.under(first.columns.clone()).count() > 2) {
        row.cells.remove(0);
    }
    row
}

fn limit_columns(headings: &Headings) -> Vec<LimitColumns> {
    if headings.are_of_values() {
        let sets = headings.all(Column::Value);
        return sets.map(|it| [Some(it.clone()), Some(it.clone()), Some(it)]).collect();
    }
    // A set ends where the order of min, typ and max starts again.
    let has_several = LIMITS.iter().any(|&column| headings.all(column).count() > 1);
    let mut sets: Vec<LimitColumns> = Vec::new();
    for (column, columns) in headings.each() {
        let Some(index) = LIMITS.iter().position(|limit| limit == column) else { continue };
        if sets.last().is_none_or(|set| has_several && set[index..].iter().any(Option::is_some)) {
            sets.push(LimitColumns::default());
        }
        if let Some(set) = sets.last_mut() {
            set[index] = Some(columns.clone());
        }
    }
    sets
}

/// The minimum, typical, maximum and merged value; `None` if the row has no cell there.
fn limits(row: &Row, columns: &LimitColumns) -> Option<[String; 4]> {
    let mut texts = [const { String::new() }; 4];
    for cell in &row.cells {
        let overlaps =
            |range: &Range<usize>| cell.columns.start < range.end && range.start < cell.columns.end;
        let under =
            Vec::from_iter((0..3).filter(|&index| columns[index].as_ref().is_some_and(overlaps)));
        let text = match under[..] {
            [] => continue,
            [index] => &mut texts[index],
            _ => &mut texts[3],
        };
        text.extend([if text.is_empty() { "" } else { " " }, &cell.text]);
    }
    texts.iter().any(|text| !text.is_empty()).then_some(texts)
}

/// Whatever stands before the limits and is not under another heading, or is headed as a name.
fn names(headings: &Headings, row: &Row, first_limit: usize) -> Vec<String> {
    let is_other = |cell: &Cell| {
        let mut others = [Column::Symbol, Column::Condition, Column::Unit, Column::Pin]
            .into_iter()
            .flat_map(|column| headings.all(column));
        others.any(|columns| columns.contains(&cell.columns.start))
    };
    let later = headings.all(Column::Name).filter(|columns| columns.start > first_limit);
    let cells = row.under(0..first_limit).filter(|cell| !is_other(cell));
    let cells = cells.chain(later.flat_map(|columns| row.under(columns)));
    cells.map(|cell| cell.text.replace('\n', " ")).collect()
}
