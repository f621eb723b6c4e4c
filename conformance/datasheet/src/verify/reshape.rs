//! Leaves the tables that still hold, with one row for each symbol and one cell for each value.

use crate::document::{Block, Cell, Document, Place, Row, Table};
use crate::printed::{Printed, PrintedTable};

/// How far a record of revision reaches in a text. The heading after it may have been missed.
const LINES_OF_A_RECORD: usize = 80;

pub(super) fn reshape(document: &mut Document) {
    for block in &mut document.blocks {
        let Block::Table(table) = block else { continue };
        spread(table);
        if let Some(rows) = with_a_row_for_each_symbol(table) {
            table.rows = rows;
        }
    }
}

/// A record of revision quotes values that no longer hold.
pub(super) fn drop_record_of_revision(printed: &mut Printed) {
    let is_record = |table: &PrintedTable| table.section.title.to_lowercase().contains("revision");
    let Some(start) = printed.tables.iter().find(|it| is_record(it)).map(|it| it.place) else {
        return;
    };
    let end = match start {
        Place::Page(_) => start,
        Place::Line(line) => Place::Line(line + LINES_OF_A_RECORD),
    };
    printed.tables.retain(|table| !is_record(table) || table.place > end);
}

/// Values that ran together in one cell, as `3 21 31`, go under their headings if each has one.
fn spread(table: &mut Table) {
    let Some(headings) = table.rows.first() else { return };
    let columns = ["min", "typ", "max"].map(|heading| column_of(headings, heading));
    let [Some(min), Some(typ), Some(max)] = columns else { return };
    for row in &mut table.rows[1..] {
        let is_value =
            |word: &&str| word.parse::<f64>().is_ok() || word.trim_matches('-').is_empty();
        let has_three = |cell: &Cell| {
            let mut words = cell.text.split(' ');
            cell.columns.start <= max
                && words.by_ref().take(3).filter(is_value).count() == 3
                && words.next().is_none_or(|word| !is_value(&word))
        };
        let Some(index) = row.cells.iter().position(has_three) else { continue };
        if row.under(min..max + 1).any(|cell| *cell != row.cells[index]) {
            continue;
        }
        let text = row.cells[index].text.clone();
        let values = text.split(' ').zip([min, typ, max]);
        row.cells.splice(index..=index, values.map(|(word, column)| cell(word, column)));
    }
}

/// `Typical` and `Maximum` may each head a column for each symbol, such as `IDD (mA)`.
fn with_a_row_for_each_symbol(table: &Table) -> Option<Vec<Row>> {
    let heading = |row: &Row, start: &str| {
        let is_it =
            |cell: &&Cell| cell.columns.len() > 1 && cell.text.to_lowercase().starts_with(start);
        row.cells.iter().find(is_it).map(|cell| cell.columns.clone())
    };
    let (at, typical, maximum) = table
        .rows
        .iter()
        .enumerate()
        .take(3)
        .find_map(|(at, row)| Some((at, heading(row, "typ")?, heading(row, "max")?)))?;
    let symbols = table.rows.get(at + 1)?;
    let row = |texts: [&str; 5], place| {
        let cells = texts.iter().enumerate().map(|(column, text)| cell(text, column));
        Row { cells: cells.filter(|cell| !cell.text.is_empty()).collect(), place }
    };
    let mut rows = vec![row(["Item", "Symbol", "Typ", "Max", "Unit"], symbols.place)];
    for body in &table.rows[at + 2..] {
        let text =
            |above: &Cell| body.under(above.columns.clone()).next().map_or("", |it| &it.text);
        let name = body.cells.first().map_or("", |cell| &cell.text);
        for typ in symbols.under(typical.clone()) {
            let max = symbols.under(maximum.clone()).find(|max| max.text == typ.text)?;
            let (symbol, unit) = typ.text.split_once('(')?;
            let unit = unit.trim_end_matches(')');
            rows.push(row([name, symbol.trim(), text(typ), text(max), unit], body.place));
        }
    }
    (rows.len() > 1).then_some(rows)
}

fn cell(text: &str, column: usize) -> Cell {
    Cell { text: text.to_owned(), columns: column..column + 1, is_continued: false }
}

fn column_of(row: &Row, heading: &str) -> Option<usize> {
    let is_it = |cell: &&Cell| cell.text.trim_end_matches(['.', 's']).eq_ignore_ascii_case(heading);
    row.cells.iter().find(is_it).map(|cell| cell.columns.start)
}
