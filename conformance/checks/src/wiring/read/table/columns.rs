//! The columns of a table of pins and nets.

use crate::input::{Account, InputError, quoted};
use crate::sheet::{Likeness, Row, folded};
use crate::wiring::read::pads;

const PIN: &[&str] = &["pin", "pinnumber", "pinno", "pad", "number", "no"];
const NET: &[&str] = &["net", "netname", "signal", "signalname"];
const REFERENCE: &[&str] = &["ref", "reference", "refdes", "designator", "connector", "component"];

/// Headings, less any number, of columns that bear on the wiring and are not read.
const TELLING: &[&str] =
    &["pin", "net", "netname", "voltage", "voltagev", "volts", "level", "dnp", "dnf", "fitted"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Columns {
    pub(super) pin: usize,
    pub(super) net: usize,
    pub(super) reference: Option<usize>,
    /// Whether the first row is a header, and not the first pin of a bare list.
    pub(super) are_headed: bool,
}

pub(super) fn likeness(row: Row) -> Likeness {
    match (row.column(PIN), row.column(NET)) {
        (Some(_), Some(_)) => Likeness::Certain,
        _ if row.len() == 2 && pads::number(row.cell(0).text).is_some() => Likeness::Possible,
        _ => Likeness::Unlike,
    }
}

impl Columns {
    pub(super) fn of(header: Row) -> Result<Self, InputError> {
        Ok(match (header.sole_column(PIN)?, header.sole_column(NET)?) {
            (Some(pin), Some(net)) => {
                Self { pin, net, reference: header.sole_column(REFERENCE)?, are_headed: true }
            }
            _ => Self { pin: 0, net: 1, reference: None, are_headed: false },
        })
    }

    pub(super) fn all(self) -> impl Iterator<Item = usize> {
        [self.pin, self.net].into_iter().chain(self.reference)
    }

    /// The connector and the pad that a row is about: `J1` and `5` of `J1.5`.
    pub(super) fn address<'a>(self, row: Row<'a>) -> (&'a str, &'a str) {
        let text = row.cell(self.pin).text;
        split_address(text).unwrap_or((row.text(self.reference), text))
    }

    /// Notes the columns that are not read.
    pub(super) fn account_for_others(self, header: Row, account: &mut Account) {
        if !self.are_headed {
            return;
        }
        for cell in header.cells().filter(|cell| self.all().all(|read| read != cell.column())) {
            let subject = format!("column {}", quoted(cell.text));
            let heading = folded(cell.text);
            if TELLING.contains(&heading.trim_end_matches(|char: char| char.is_ascii_digit())) {
                account
                    .unjudged(subject, "it may bear on the wiring, and is not read")
                    .advising("give each pin a row, and each rail its voltage in its name");
            } else {
                account.pass_over(subject, "only the pin, the net and the reference are read");
            }
        }
    }
}

/// `J1` and `5` of `J1.5`, `J1-5` or `J1:5`.
pub(super) fn split_address(text: &str) -> Option<(&str, &str)> {
    let (reference, pad) = text.rsplit_once(['.', '-', ':'])?;
    let is_reference =
        reference.starts_with(char::is_alphabetic) && !reference.contains(char::is_whitespace);
    (is_reference && !pad.is_empty() && !pad.contains(char::is_whitespace))
        .then_some((reference, pad))
}
