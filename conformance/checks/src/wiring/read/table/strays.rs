//! Rows that are not laid out as pins of the table, and may be meant as such.

use super::columns::{Columns, split_address};
use crate::input::{Fate, InputError, quoted};
use crate::sheet::{self, Row};
use crate::wiring::names::NetNames;
use crate::wiring::read::pads;

/// The most words that a line such as `pin 24: +5V` has.
const MOST_WORDS: usize = 3;

fn is_pin(text: &str) -> bool {
    pads::number(split_address(text).map_or(text, |(_, pad)| pad)).is_some()
}

/// The fate of a row above the `header`, or on a sheet that has none.
pub(super) fn outside(row: Row, header: Option<Row>, names: &NetNames) -> Result<Fate, InputError> {
    if let Some(header) = header {
        let columns = Columns::of(header)?;
        let pin = row.cell(columns.pin);
        let net = row.cell(columns.net).text;
        if is_pin(pin.text) && names.meaning(net).is_known() {
            return Err(pin.error(format!(
                "pin {} on {} stands above the header in row {}; move it into the table",
                pin.text,
                quoted(net),
                header.number()
            )));
        }
        if is_pin(pin.text) && !net.is_empty() {
            return Ok(may_be_a_pin());
        }
    }
    Ok(remark(row, names).unwrap_or_else(sheet::title))
}

/// `None` for a row that has no sign of a pin and its net.
pub(super) fn remark(row: Row, names: &NetNames) -> Option<Fate> {
    let mut words: Vec<&str> = row.cells().map(|cell| cell.text).collect();
    let starts_with_pin = words.len() > 1 && is_pin(words[0]);
    if let [line] = words[..] {
        let pieces = line.split(|char: char| char.is_whitespace() || ";,:=|".contains(char));
        words = pieces.filter(|word| !word.is_empty()).take(MOST_WORDS + 1).collect();
        if words.len() > MOST_WORDS {
            return None;
        }
    }
    let has_pin = words.iter().any(|word| is_pin(word));
    let has_net = has_pin && words.iter().any(|word| names.meaning(word).is_known());
    (starts_with_pin || has_net).then(may_be_a_pin)
}

fn may_be_a_pin() -> Fate {
    Fate::Unjudged("it looks like a pin and its net, but is not a row of the table".to_owned())
}
