//! A table of pins and nets.

mod columns;
mod strays;

use std::collections::BTreeSet;

use panelspec_core::Ratio;
use panelspec_core::tables::Connector;

use columns::Columns;

use super::{choice, pads};
use crate::input::{Account, Fate, InputError, quoted};
use crate::sheet::{self, Cell, Row, Sheet};
use crate::wiring::board::{Board, Net};
use crate::wiring::limits;
use crate::wiring::names::{Meaning, NetNames};

/// More pins than this with two nets each are not shorts, but two connectors in one list.
const MOST_SHORTS: usize = 2;

pub(super) fn read(
    bytes: &[u8],
    connector: &Connector,
    wanted: Option<&str>,
    account: &mut Account,
) -> Result<Board, InputError> {
    let names = NetNames::new(connector);
    let sheets = sheet::tables(
        bytes,
        &columns::likeness,
        "the columns `pin,net`, or a KiCad netlist",
        account,
        &mut |row, header, _| strays::outside(row, header, &names),
    )?;
    let references = references(&sheets)?;
    let mut board = Board::default();
    if !references.is_empty() {
        let chosen = choice::choose(wanted, &references, &references, &[])?;
        board.reference = Some(chosen.to_owned());
    }
    let mut reader = Reader { connector, names: &names, board, shorts: 0, other_rows: 0 };
    for sheet in &sheets {
        reader.read_sheet(sheet, account)?;
    }
    if reader.other_rows > 0 {
        let reason = format!("their {} rows are not about this one", reader.other_rows);
        account.pass_over("other connectors", reason);
    }
    if reader.board.nets.is_empty() {
        return Err(InputError::new("the table lists no pins"));
    }
    Ok(reader.board)
}

/// The connectors that the file names, in order. A sheet's name stands for one.
fn references(sheets: &[Sheet]) -> Result<Vec<&str>, InputError> {
    let mut references = BTreeSet::new();
    for sheet in sheets {
        let columns = Columns::of(sheet.header())?;
        let mut current = sheet.name.as_deref().unwrap_or("");
        let first_pin = (!columns.are_headed).then(|| sheet.header());
        for row in first_pin.into_iter().chain(sheet.body()) {
            let (own, pad) = columns.address(row);
            if is_remark(pad, row.cell(columns.net).text) && row.text(columns.reference).is_empty()
            {
                continue;
            }
            current = if own.is_empty() { current } else { own };
            references.insert(current);
        }
    }
    let mut references: Vec<&str> = references.into_iter().filter(|own| !own.is_empty()).collect();
    references.sort_by_cached_key(|reference| reference.to_ascii_uppercase());
    references.dedup_by(|a, b| a.eq_ignore_ascii_case(b));
    Ok(references)
}

/// A title or a footer: it has no net, and nothing like the number of a pin.
fn is_remark(pad: &str, net: &str) -> bool {
    net.is_empty() && !pad.starts_with(|char: char| char.is_ascii_digit())
}

struct Reader<'a> {
    connector: &'a Connector,
    names: &'a NetNames,
    board: Board,
    /// How many pins have had a second net.
    shorts: usize,
    /// How many rows were about other connectors.
    other_rows: usize,
}

impl Reader<'_> {
    fn read_sheet(&mut self, sheet: &Sheet, account: &mut Account) -> Result<(), InputError> {
        let header = sheet.header();
        let columns = Columns::of(header)?;
        columns.account_for_others(header, account);
        let mut current = sheet.name.as_deref().unwrap_or("");
        if !columns.are_headed {
            account.each([header], |&row, _| self.read_row(row, columns, &mut current))?;
        }
        sheet.each_row(account, |row, _| self.read_row(row, columns, &mut current))
    }

    /// `current` is the connector of the row before, which an empty reference repeats.
    fn read_row<'r>(
        &mut self,
        row: Row<'r>,
        columns: Columns,
        current: &mut &'r str,
    ) -> Result<Fate, InputError> {
        row.check_calculated(columns.all())?;
        let (own, pad) = columns.address(row);
        let net = row.cell(columns.net).text;
        let cell = row.cell(columns.pin);
        let by_name = self.connector.pins_named(pad).next().filter(|_| !self.connector.numbered);
        if is_remark(pad, net) && by_name.is_none() {
            // A row with a reference alone heads the rows of that connector.
            if !row.text(columns.reference).is_empty() {
                *current = row.text(columns.reference);
            }
            let title = || Fate::PassedOver("it has no pin".to_owned());
            return Ok(strays::remark(row, self.names).unwrap_or_else(title));
        }
        if !own.is_empty() {
            *current = own;
        }
        match &self.board.reference {
            Some(_) if current.is_empty() => {
                return Ok(Fate::Unjudged("it does not say which connector it is on".to_owned()));
            }
            Some(chosen) if !chosen.eq_ignore_ascii_case(current) => {
                self.other_rows += 1;
                return Ok(Fate::Read);
            }
            _ => {}
        }
        limits::check_name(net).map_err(|error| row.cell(columns.net).blame(error))?;
        let number = match by_name {
            Some(pin) => pin.number,
            None if pads::is_shell(pad) => {
                return Ok(pads::unnumbered(pad, net, self.names.meaning(net)));
            }
            None if self.connector.numbered => pin_number(pad, cell)?,
            None => return pads::not_named(pad, self.connector).map_err(|error| cell.blame(error)),
        };
        self.connect(number, net, Some(row.number())).map_err(|error| cell.blame(error))?;
        Ok(Fate::Read)
    }

    fn connect(&mut self, number: u16, name: &str, line: Option<usize>) -> Result<(), InputError> {
        let Some(first) = self.board.nets.get_mut(&number) else {
            self.board.nets.insert(number, Net::named(name, line, self.names));
            return limits::check_pins(self.board.nets.len());
        };
        if first.id() == name {
            return Ok(());
        }
        let second = Net::named(name, line, self.names);
        let are_open = [first.own.meaning, second.own.meaning].map(|net| net == Meaning::Open);
        if are_open == [true, true] {
            return Ok(());
        }
        self.shorts += 1;
        if self.shorts > MOST_SHORTS || are_open.contains(&true) {
            let help = "if the file has several connectors, add a column `reference`";
            let by_name = self.connector.pin(number).filter(|_| !self.connector.numbered);
            let pin = by_name.map_or(number.to_string(), |pin| pin.name.to_owned());
            return Err(InputError::new(format!("pin {pin} is listed twice; {help}")));
        }
        first.also = Some(second.own.name);
        Ok(())
    }
}

fn pin_number(text: &str, cell: Cell) -> Result<u16, InputError> {
    if text.is_empty() {
        return Err(cell.error("this net has no pin"));
    }
    // A spreadsheet may save 5 as 5.0.
    let whole = text.parse().ok().and_then(Ratio::to_whole);
    match whole.and_then(|number| number.try_into().ok()) {
        Some(number) if !cell.is_date() && !text.contains('/') => Ok(number),
        _ => Err(cell.error(format!("{} is not a pin number", quoted(cell.text)))),
    }
}
