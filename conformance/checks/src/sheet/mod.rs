//! Reads tables as spreadsheets save them, into rows of text that know their place.

#[cfg(feature = "xlsx")]
mod archive;
mod cutting;
mod delimited;
#[cfg(feature = "xlsx")]
mod formulas;
mod header;
mod limits;
mod number;
#[cfg(feature = "xlsx")]
mod number_format;
mod plain_text;
mod table;
#[cfg(feature = "xlsx")]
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

/// Cuts a sheet into tables, each with its header and with what else was learnt of it. It gives
/// none for a sheet that is to be read as it is.
pub(crate) type Cutter<'a, P> = dyn Fn(&Sheet) -> Result<Vec<(Sheet, P)>, InputError> + 'a;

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
    let uncut: &Cutter<()> = &|_| Ok(Vec::new());
    let tables = cut_tables(bytes, likeness, uncut, expected, account, outside)?;
    Ok(tables.into_iter().map(|(sheet, ())| sheet).collect())
}

/// As [`tables`], but `cut` may find several tables on a sheet, or one with an unusual header.
pub(crate) fn cut_tables<P: Default>(
    bytes: &[u8],
    likeness: &dyn Fn(Row) -> Likeness,
    cut: &Cutter<P>,
    expected: &str,
    account: &mut Account,
    outside: &mut OutsideReader,
) -> Result<Vec<(Sheet, P)>, InputError> {
    let sheets = open(bytes, likeness)?;
    let mut tables = Vec::new();
    let mut headless = Vec::new();
    for mut sheet in sheets.visible {
        let mut pieces = cut(&sheet)?;
        if pieces.is_empty() {
            let Some((header, _)) = header::find(&sheet, likeness) else {
                headless.push(sheet);
                continue;
            };
            sheet.header = header.index;
            pieces.push((sheet, P::default()));
        }
        for (table, _) in &pieces {
            table.check_widths()?;
            let header = table.header();
            header.check_calculated(0..header.len())?;
            let above = table.rows().take(table.header);
            header::account_for(above, account, |row, account| {
                outside(row, Some(header), account)
            })?;
        }
        tables.append(&mut pieces);
        if tables.len() > limits::MOST_SHEETS {
            return Err(more_than(limits::MOST_SHEETS, "tables"));
        }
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
        let has_header = matches!(header::find(sheet, likeness), Some((_, Likeness::Certain)));
        if has_header || !cut(sheet).is_ok_and(|pieces| pieces.is_empty()) {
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

fn open(bytes: &[u8], likeness: &dyn Fn(Row) -> Likeness) -> Result<table::Sheets, InputError> {
    input::check_size(bytes, LIMIT)?;
    match bytes {
        #[cfg(feature = "xlsx")]
        [b'P', b'K', 3, 4, ..] => xlsx::read(bytes),
        #[cfg(not(feature = "xlsx"))]
        [b'P', b'K', 3, 4, ..] => Err(InputError::needs_feature("a workbook", "xlsx")),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(InputError::new(
            "this is an .xls or encrypted workbook; save it as plain .xlsx or as CSV",
        )),
        _ => {
            let sheet = delimited::read(input::text(bytes, LIMIT)?, likeness)?;
            Ok(table::Sheets { visible: vec![sheet], hidden: Vec::new() })
        }
    }
}
