//! Tables whose headings say which column is the address and which the value.

use panelspec_core::tables::Serial;

use super::number::Number;
use crate::input::{Account, InputError, quoted};

const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// Words in the heading of a column that cannot change what is sent.
const REMARK_HEADINGS: [&str; 17] = [
    "comment",
    "comments",
    "description",
    "function",
    "index",
    "item",
    "meaning",
    "n",
    "name",
    "no",
    "note",
    "notes",
    "purpose",
    "remark",
    "remarks",
    "step",
    "why",
];

/// A table, as far as it has been read.
pub(super) struct Columns {
    delimiter: u8,
    headings: Vec<String>,
    address: usize,
    value: usize,
    /// An address, then a value, in turn.
    pub(super) numbers: Vec<Number>,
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
        let is_table = delimiter != b' ' || headings.len() == 2;
        is_table.then_some(Self { delimiter, headings, address, value, numbers: Vec::new() })
    }

    pub(super) fn take_row(
        &mut self,
        serial: &Serial,
        line: usize,
        text: &str,
        account: &mut Account,
    ) -> Result<(), InputError> {
        // The rule under the headings of a Markdown table.
        if !text.contains(char::is_alphanumeric) {
            return Ok(());
        }
        let cells = cells(text, self.delimiter);
        let error = |cause: String| InputError::new(cause).at_line(line);
        for (index, cell) in cells.iter().enumerate() {
            if cell.is_empty() || index == self.address || index == self.value {
                continue;
            }
            let Some(heading) = self.headings.get(index) else {
                return Err(error(format!("{} is in a column with no heading", quoted(cell))));
            };
            let subject = format!("column {}", quoted(heading));
            if is_remark(heading) || !cell.contains(char::is_alphanumeric) {
                account.pass_over(subject, "it is no part of a write").at_line(line);
            } else {
                let remark = account.unjudged(subject, "only the address and the value are read");
                remark.at_line(line).advising("if it holds remarks, head it `comment`");
            }
        }
        let cell = |index: usize, what: &str| {
            let cell = cells.get(index).filter(|cell| !cell.is_empty());
            cell.ok_or_else(|| error(format!("the {what} is missing")))
        };
        let address = cell(self.address, "address")?;
        let value = cell(self.value, "value")?;
        self.numbers.push(match Number::register(serial, address, line) {
            Some(number) => number,
            None => Number::hexadecimal(serial, address, Some(line))?,
        });
        self.numbers.push(Number::hexadecimal(serial, value, Some(line))?);
        Ok(())
    }
}

/// Beside a column of addresses, one of registers only names them.
fn is_remark(heading: &str) -> bool {
    let mut words = heading.split(|char: char| !char.is_alphabetic());
    matches!(heading, "reg" | "register") || words.any(|word| REMARK_HEADINGS.contains(&word))
}
