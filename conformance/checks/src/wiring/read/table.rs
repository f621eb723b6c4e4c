//! A table of pins and nets.

use panelspec_core::Ratio;
use panelspec_core::tables::Connector;

use crate::input::{InputError, quoted};
use crate::sheet::{self, Cell, Kind, Likeness, Row};
use crate::wiring::board::{Board, Net};
use crate::wiring::names::Meaning;

const PIN: &[&str] = &["pin", "pinnumber", "pinno", "pad", "number", "no"];
const NET: &[&str] = &["net", "netname", "signal", "signalname"];
const REFERENCE: &[&str] = &["ref", "reference", "refdes", "designator", "connector", "component"];

/// Pads that hold the connector down or shield it.
const SHELL: &[&str] = &["mp", "sh", "shield", "shell", "mount", "ep"];

/// More pins than this with two nets each are not shorts, but two connectors in one list.
const MOST_SHORTS: usize = 2;

fn likeness(row: Row) -> Likeness {
    match (row.column(PIN), row.column(NET)) {
        (Some(_), Some(_)) => Likeness::Certain,
        _ if row.len() == 2 && row.cell(0).text.parse::<u16>().is_ok() => Likeness::Possible,
        _ => Likeness::Unlike,
    }
}

pub(super) fn read(
    bytes: &[u8],
    connector: &Connector,
    reference: Option<&str>,
) -> Result<Board, InputError> {
    let book = sheet::read(bytes, &likeness, "the columns `pin,net`, or a KiCad netlist")?;
    let mut board = Board::default();
    board.notes.extend(
        book.skipped
            .iter()
            .map(|(name, why)| format!("sheet {} was not read: {why}", quoted(name))),
    );
    let mut wires = Vec::new();
    for sheet in &book.sheets {
        let header = sheet.header();
        let columns = header.sole_column(PIN)?.zip(header.sole_column(NET)?);
        let (pin, net) = columns.unwrap_or((0, 1));
        let part = header.sole_column(REFERENCE)?;
        let mut current = sheet.name.as_deref().unwrap_or("");
        for row in columns.is_none().then_some(header).into_iter().chain(sheet.body()) {
            row.check_calculated([pin, net].into_iter().chain(part))?;
            let (own, number) = match row.cell(pin).text.rsplit_once(['.', '-', ':']) {
                Some((own, number)) if own.starts_with(char::is_alphabetic) => (own, number),
                _ => (row.text(part), row.cell(pin).text),
            };
            current = if own.is_empty() { current } else { own };
            wires.push((current, number, row.cell(pin), row.cell(net).text));
        }
    }
    let mut references: Vec<_> =
        wires.iter().map(|wire| wire.0).filter(|own| !own.is_empty()).collect();
    references.sort_unstable();
    references.dedup();
    if !references.is_empty() {
        let chosen = super::choose(reference, &references, &references, &[])?;
        wires.retain(|wire| wire.0 == chosen);
        board.reference = Some(chosen.to_owned());
    }
    let mut shorts = 0;
    for (_, number, cell, name) in wires {
        let Some(number) = pin_number(number, cell, name)? else { continue };
        let net = Net::named(name, connector);
        let first = board.nets.entry(number).or_insert_with(|| net.clone());
        if first.id != net.id && (first.meaning, net.meaning) != (Meaning::Open, Meaning::Open) {
            shorts += 1;
            if shorts > MOST_SHORTS || [first.meaning, net.meaning].contains(&Meaning::Open) {
                let help = "if the file has several connectors, add a column `reference`";
                return Err(cell.error(format!("pin {number} is listed twice; {help}")));
            }
            first.also = Some(net.id);
        }
    }
    if board.nets.is_empty() { Err(InputError::new("the table lists no pins")) } else { Ok(board) }
}

/// `None` for a row that is about no pin of the panel.
fn pin_number(text: &str, cell: Cell, net: &str) -> Result<Option<u16>, InputError> {
    let letters = text.trim_end_matches(|char: char| char.is_ascii_digit()).to_lowercase();
    let is_remark = net.is_empty() && !text.starts_with(|char: char| char.is_ascii_digit());
    if is_remark || SHELL.contains(&letters.as_str()) {
        return Ok(None);
    }
    if text.is_empty() {
        return Err(cell.error("this net has no pin"));
    }
    let number =
        text.parse().ok().and_then(Ratio::to_whole).and_then(|number| number.try_into().ok());
    let number = number.filter(|_| cell.kind != Kind::Date && !text.contains('/'));
    number.map(Some).ok_or_else(|| cell.error(format!("{} is not a pin number", quoted(cell.text))))
}
