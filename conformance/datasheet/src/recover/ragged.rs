//! Undoes the harm that OCR does to a table of limits.

use std::borrow::Cow;

use crate::document::{Block, Cell, Document, Place, Row, Table};
use crate::printed::cells;

/// Gives the tables of a text Latin letters throughout, and puts back the rows that slipped a
/// column. Tells where those are.
pub(super) fn mend(document: &mut Cow<'_, Document>) -> Vec<Place> {
    let is_of_text = |block: &Block| match block {
        Block::Table(table) => table.rows.iter().any(|row| matches!(row.place, Place::Line(_))),
        _ => false,
    };
    if !document.blocks.iter().any(is_of_text) {
        return Vec::new();
    }
    let mut moved = Vec::new();
    for block in &mut document.to_mut().blocks {
        let Block::Table(table) = block else { continue };
        for cell in table.rows.iter_mut().flat_map(|row| &mut row.cells) {
            // What still has Cyrillic letters after that is a word of its own language.
            let latin = cells::latin(&cell.text);
            if !latin.contains(|char| ('А'..='я').contains(&char)) {
                cell.text = latin;
            }
        }
        realign(table, &mut moved);
    }
    moved
}

/// A name that is split over two cells pushes the rest of its row one column to the right.
fn realign(table: &mut Table, moved: &mut Vec<Place>) {
    let mut columns = None;
    let mut is_shifted = false;
    for row in &mut table.rows {
        if let (Some(min), Some(unit)) = (column_of(row, "min"), column_of(row, "unit")) {
            columns = Some((min, unit)).filter(|_| 0 < min && min < unit);
            continue;
        }
        let Some((min, unit)) = columns else { continue };
        let text =
            |column: usize| row.under(column..column + 1).next().map_or("", |cell| &cell.text);
        let is_number = |text: &str| text.parse::<f64>().is_ok();
        let has_no_unit = cells::cell(text(unit)).is_empty();
        let is_name =
            text(min).starts_with(|char: char| !char.is_ascii_digit() && !"+-".contains(char));
        let is_like_last = is_shifted && has_no_unit && is_name;
        is_shifted = !is_number(text(min)) && (is_number(text(unit)) || is_like_last);
        moved.extend(is_shifted.then_some(row.place));
        for cell in row.cells.iter_mut().filter(|cell| is_shifted && cell.columns.start >= min) {
            cell.columns = cell.columns.start - 1..cell.columns.end - 1;
        }
        // What now shares the column of the symbol is the end of the name.
        if let Some(index) = row.cells.windows(2).position(|two| two[0].columns == two[1].columns) {
            let end = row.cells.remove(index);
            match index.checked_sub(1) {
                Some(name) => row.cells[name].text += &format!(" {}", end.text),
                None if min > 1 => row.cells.insert(0, Cell { columns: min - 2..min - 1, ..end }),
                None => row.cells[0].text.insert_str(0, &format!("{} ", end.text)),
            }
        }
    }
}

fn column_of(row: &Row, heading: &str) -> Option<usize> {
    let is_it = |cell: &&Cell| cell.text.trim_end_matches(['.', 's']).eq_ignore_ascii_case(heading);
    row.cells.iter().find(is_it).map(|cell| cell.columns.start)
}
