//! Tables whose headings say which column is the address and which the value.

use panelspec_core::tables::Serial;

use super::number::Number;
use super::{Layout, Writes};
use crate::input::{InputError, quoted};

const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// Where the two columns are. Any others, such as a comment, are not read.
pub(super) struct Columns {
    delimiter: u8,
    address: usize,
    value: usize,
    count: usize,
}

fn cells(line: &str, delimiter: u8) -> Vec<String> {
    if delimiter == b' ' {
        return line.split_whitespace().map(str::to_owned).collect();
    }
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).delimiter(delimiter).trim(csv::Trim::All).buffer_capacity(256);
    let record = builder.from_reader(line.as_bytes()).into_records().flatten().next();
    record.iter().flatten().map(|cell| cell.trim_matches('"').to_owned()).collect()
}

impl Columns {
    /// `None` unless `line` has a heading for each.
    pub(super) fn of(line: &str) -> Option<Self> {
        let delimiter =
            DELIMITERS.into_iter().find(|it| line.as_bytes().contains(it)).unwrap_or(b' ');
        let headings = cells(&line.to_lowercase(), delimiter);
        let find = |names: [&str; 2]| {
            names.iter().find_map(|name| headings.iter().position(|it| it.starts_with(name)))
        };
        let (address, value) = (find(["addr", "reg"])?, find(["val", "data"])?);
        // Words in a row are a title, or headings of several words whose columns cannot be told.
        let count = headings.len();
        (delimiter != b' ' || count == 2).then_some(Self { delimiter, address, value, count })
    }

    pub(super) fn read<'a>(
        &self,
        serial: &Serial,
        lines: impl Iterator<Item = (usize, &'a str)>,
        layout: Option<Layout>,
    ) -> Result<Writes, InputError> {
        let mut numbers = Vec::new();
        for (line, content) in lines.filter(|(_, it)| it.contains(char::is_alphanumeric)) {
            let cells = cells(content, self.delimiter);
            let error = |cause: String| InputError::new(cause).at_line(line);
            if let Some(extra) = cells.iter().skip(self.count).find(|cell| !cell.is_empty()) {
                return Err(error(format!("{} is in a column with no heading", quoted(extra))));
            }
            let cell = |index: usize, what: &str| {
                let cell = cells.get(index).filter(|cell| !cell.is_empty());
                cell.ok_or_else(|| error(format!("the {what} is missing")))
            };
            let (address, value) = (cell(self.address, "address")?, cell(self.value, "value")?);
            numbers.push(match Number::register(serial, address, line) {
                Some(number) => number,
                None => Number::hexadecimal(serial, address, Some(line))?,
            });
            numbers.push(Number::hexadecimal(serial, value, Some(line))?);
        }
        layout.unwrap_or(Layout::Pairs).read(serial, &numbers, "a table")
    }
}
