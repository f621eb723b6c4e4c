//! Lays rows out in columns for a terminal.

use panelspec_conformance::report::printable;
use unicode_width::UnicodeWidthStr;

/// A longer cell goes on over several lines, unless it is the last of its row.
const WIDEST: usize = 40;

/// Breaks at commas where there are any, so that a list keeps each entry whole.
fn wrapped(cell: &str) -> Vec<String> {
    let is_list = cell.split(", ").all(|entry| entry.width() < WIDEST);
    let mut lines: Vec<String> = Vec::new();
    for piece in cell.split_inclusive(if is_list { ", " } else { " " }) {
        match lines.last_mut() {
            Some(line) if line.width() + piece.trim_end().width() <= WIDEST => line.push_str(piece),
            _ => lines.push(piece.into()),
        }
    }
    lines.iter().map(|line| line.trim_end().into()).collect()
}

/// The rows under their headings; nothing if there are no rows.
pub(crate) fn aligned(columns: &[&str], rows: &[Vec<String>], indent: &str) -> String {
    let headings: Vec<_> = columns.iter().map(|column| column.to_string()).collect();
    let cell = |(column, text): (usize, &String)| match column + 1 < columns.len() {
        true => wrapped(&printable(text)),
        false => vec![printable(text).into_owned()],
    };
    let all = rows.first().map(|_| &headings).into_iter().chain(rows);
    let rows: Vec<Vec<_>> = all.map(|row| row.iter().enumerate().map(cell).collect()).collect();
    let width =
        |column: usize| rows.iter().flat_map(|row| &row[column]).map(|line| line.width()).max();
    let widths: Vec<_> =
        (0..columns.len()).map(|column| width(column).unwrap_or_default()).collect();
    let mut text = String::new();
    for row in &rows {
        for number in 0..row.iter().map(Vec::len).max().unwrap_or_default() {
            let padded = row.iter().zip(&widths).map(|(lines, width)| {
                let part = lines.get(number).map_or("", String::as_str);
                format!("{part}{}", " ".repeat(width - part.width() + 2))
            });
            text.extend([indent, padded.collect::<String>().trim_end(), "\n"]);
        }
    }
    text
}
