//! Reads tables as spreadsheets save them, into rows of text that know their place.

mod archive;
mod delimited;
mod formulas;
mod header;
mod limits;
mod number;
mod number_format;
mod table;
mod xlsx;

pub(crate) use header::Likeness;
pub(crate) use limits::{LIMIT, more_than};
pub use number::DecimalMark;
pub(crate) use number::{Notation, is_blank};
pub(crate) use table::{Cell, Row, Sheet, folded};

use crate::input::{self, Account, Fate, InputError, quoted};

/// Says what it makes of a row that is in no table. It is given the header below the row, if the
/// sheet has one.
pub(crate) type OutsideReader<'a> =
    dyn FnMut(Row, Option<Row>, &mut Account) -> Result<Fate, InputError> + 'a;

/// The fate of a row outside the table that holds no data.
pub(crate) fn title() -> Fate {
    Fate::PassedOver("it is outside the table".to_owned())
}

/// The sheets of a CSV file or a workbook that have a header. Every row that is not under one goes
/// to `outside`. `expected` describes a header, for a file that has none.
pub(crate) fn tables(
    bytes: &[u8],
    likeness: &dyn Fn(Row) -> Likeness,
    expected: &str,
    account: &mut Account,
    outside: &mut OutsideReader,
) -> Result<Vec<Sheet>, InputError> {
    let sheets = open(bytes, likeness)?;
    let mut tables = Vec::new();
    let mut headless = Vec::new();
    for mut sheet in sheets.visible {
        let Some((header, _)) = header::find(&sheet, likeness) else {
            headless.push(sheet);
            continue;
        };
        sheet.header = header.index;
        sheet.check_widths()?;
        let header = sheet.header();
        header.check_calculated(0..header.len())?;
        let above = sheet.rows().take(sheet.header);
        header::account_for(above, account, |row, account| outside(row, Some(header), account))?;
        tables.push(sheet);
    }
    if tables.is_empty() {
        return Err(InputError::new(format!("no header row was found; expected {expected}")));
    }
    for sheet in &headless {
        account.pass_over(subject(sheet), "no header was found");
        // The sheet is listed as a whole, so its rows need no line each.
        account.each(sheet.rows(), |&row, account| match outside(row, None, account)? {
            Fate::PassedOver(_) => Ok::<_, InputError>(Fate::Read),
            fate => Ok(fate),
        })?;
    }
    for sheet in &sheets.hidden {
        if let Some((_, Likeness::Certain)) = header::find(sheet, likeness) {
            account.unjudged(subject(sheet), "it holds a table, but is hidden");
        } else {
            account.pass_over(subject(sheet), "it is hidden");
        }
    }
    Ok(tables)
}

fn subject(sheet: &Sheet) -> String {
    format!("sheet {}", quoted(sheet.name.as_deref().unwrap_or("")))
}

fn open(bytes: &[u8], likeness: &dyn Fn(Row) -> Likeness) -> Result<xlsx::Sheets, InputError> {
    input::check_size(bytes, LIMIT)?;
    match bytes {
        [b'P', b'K', 3, 4, ..] => xlsx::read(bytes),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(InputError::new(
            "this is an .xls or encrypted workbook; save it as plain .xlsx or as CSV",
        )),
        _ => {
            let sheet = delimited::read(input::text(bytes, LIMIT)?, likeness)?;
            Ok(xlsx::Sheets { visible: vec![sheet], hidden: Vec::new() })
        }
    }
}
