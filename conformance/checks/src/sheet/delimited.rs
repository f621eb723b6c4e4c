//! CSV, with whichever delimiter gives it a header.

use std::cmp::Reverse;

use super::{HEADER_WITHIN, Kind, Likeness, Row, Sheet};
use crate::input::{InputError, Location};

const DELIMITERS: [u8; 4] = *b",;\t|";

/// A last line that decoded text cannot hold. The parser accepts a quote that is never closed,
/// and then this line ends up inside a cell instead of in a row of its own.
const END: &str = "\0";

pub(super) fn read(text: &str, likeness: &dyn Fn(Row) -> Likeness) -> Result<Sheet, InputError> {
    let text = format!("{text}\n{END}");
    let fit = |&delimiter: &u8| {
        let (sheet, _) = parse(&text, delimiter, HEADER_WITHIN);
        let (index, likeness) = sheet.header_index(likeness)?;
        Some((likeness, Row { sheet: &sheet, index }.cells().count()))
    };
    let delimiter = DELIMITERS.into_iter().min_by_key(|delimiter| Reverse(fit(delimiter)));
    let delimiter = delimiter.unwrap_or(b',');
    let (sheet, fault) = parse(&text, delimiter, usize::MAX);
    fault.map_or(Ok(sheet), Err)
}

/// Up to `most` rows, and the fault that ended them early.
fn parse(text: &str, delimiter: u8, most: usize) -> (Sheet, Option<InputError>) {
    let mut sheet = Sheet { delimiter: Some(delimiter), ..Sheet::default() };
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while sheet.rows.len() <= most {
        let start = reader.position().clone();
        match reader.read_record(&mut record) {
            Ok(true) if record.as_slice() != END => {}
            Ok(_) => break,
            Err(error) => return (sheet, Some(InputError::new(error.to_string()))),
        }
        let empty_lines =
            text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n');
        let row = start.line() as usize + empty_lines.count();
        if let Some(column) = runaway_cell(&record, delimiter) {
            let error = InputError::new("the quote that opens this cell is not closed");
            return (sheet, Some(error.at(Location::Cell { row, column: Some(column + 1) })));
        }
        record.iter().for_each(|cell| sheet.push_cell(unwrapped(cell), Kind::Text));
        sheet.end_row(row);
    }
    (sheet, None)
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
