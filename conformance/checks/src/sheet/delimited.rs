//! CSV, with whichever delimiter gives it a header.

use std::cmp::Reverse;

use super::header::{self, HEADER_WITHIN, Likeness};
use super::limits::{LIMIT, LONGEST_CELL, MOST_COLUMNS, more_than, too_much_text};
use super::table::{CellType, Row, Sheet};
use crate::input::{InputError, Location};

const DELIMITERS: [u8; 4] = *b",;\t|";

/// A last line that decoded text cannot hold. The parser accepts a quote that is never closed,
/// and then this line ends up inside a cell instead of in a row of its own.
const END: &str = "\0";

pub(super) fn read(
    mut text: String,
    likeness: &dyn Fn(Row) -> Likeness,
) -> Result<Sheet, InputError> {
    if text.len() as u64 > LIMIT {
        return Err(too_much_text());
    }
    text.push('\n');
    text.push_str(END);
    text.shrink_to_fit();
    let fit = |&delimiter: &u8| {
        let mut start = Sheet::default();
        // A fault is reported below, if this turns out to be the delimiter.
        let _ = parse(&text, delimiter, HEADER_WITHIN, &mut start);
        let (header, likeness) = header::find(&start, likeness)?;
        Some((likeness, header.cells().count()))
    };
    let delimiter = DELIMITERS.into_iter().min_by_key(|delimiter| Reverse(fit(delimiter)));
    let mut sheet = Sheet::default();
    parse(&text, delimiter.unwrap_or(b','), usize::MAX, &mut sheet)?;
    sheet.shrink();
    Ok(sheet)
}

/// Puts up to `most` rows into `sheet`.
fn parse(text: &str, delimiter: u8, most: usize, sheet: &mut Sheet) -> Result<(), InputError> {
    sheet.delimiter = Some(delimiter);
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while sheet.row_count() < most {
        let start = reader.position().clone();
        let rest = &text.as_bytes()[start.byte() as usize..];
        let empty_lines = rest.iter().take_while(|&&byte| byte == b'\n').count();
        let row = start.line() as usize + empty_lines;
        if empty_lines > 0 {
            sheet.leave_a_gap();
        }
        let in_cell = |column: usize| Location::Cell { row, column: Some(column + 1) };
        check_record(&rest[empty_lines..], delimiter).map_err(|error| error.at_line(row))?;
        match reader.read_record(&mut record) {
            Ok(true) if record.as_slice() != END => {}
            Ok(_) => break,
            Err(error) => return Err(InputError::new(error.to_string())),
        }
        if let Some(column) = runaway_cell(&record, delimiter) {
            let error = InputError::new("the quote that opens this cell is not closed");
            return Err(error.at(in_cell(column)));
        }
        for (column, cell) in record.iter().enumerate() {
            let pushed = sheet.push_cell(unwrapped(cell), CellType::Text);
            pushed.map_err(|error| error.at(in_cell(column)))?;
        }
        sheet.end_row(row)?;
    }
    Ok(())
}

/// Refuses the record at the start of `text` if it is too wide or too long, before the parser
/// asks for the memory to hold it.
fn check_record(text: &[u8], delimiter: u8) -> Result<(), InputError> {
    let mut columns = 1;
    let mut cell_start = 0;
    let mut is_quoted = false;
    let mut closed_at = None;
    for (at, &byte) in text.iter().enumerate() {
        // A quote opens a cell, closes it, or is the second of a pair inside it.
        if byte == b'"' && (at == cell_start || is_quoted || closed_at == Some(at - 1)) {
            closed_at = is_quoted.then_some(at);
            is_quoted = !is_quoted;
        } else if byte == b'\n' && !is_quoted {
            break;
        } else if byte == delimiter && !is_quoted {
            columns += 1;
            cell_start = at + 1;
        }
        if columns > MOST_COLUMNS {
            return Err(more_than(MOST_COLUMNS, "columns"));
        }
        if at > cell_start + LONGEST_CELL * char::MAX.len_utf8() {
            let error = more_than(LONGEST_CELL, "characters in a cell");
            return Err(if is_quoted { error.adding("is its quote closed?") } else { error });
        }
    }
    Ok(())
}

/// A cell that has swallowed the end of the file, or a whole row on its way to the next quote.
fn runaway_cell(record: &csv::StringRecord, delimiter: u8) -> Option<usize> {
    if !record.as_slice().contains('\n') {
        return None;
    }
    let is_row = |line: &str| line.split(char::from(delimiter)).count() >= record.len().max(2);
    record.iter().position(|cell| cell.ends_with(END) || cell.lines().skip(1).any(is_row))
}

/// Takes off quotes that follow a space, and those of `="007"`, which keeps a number as text.
fn unwrapped(cell: &str) -> &str {
    let trimmed = cell.trim_ascii();
    let opened = trimmed.strip_prefix("=\"").or(trimmed.strip_prefix('"'));
    let inner = opened.and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}
