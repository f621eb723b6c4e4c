//! Excel workbooks, with each cell as text that says what the sheet shows.

use std::collections::HashSet;
use std::fmt::Display;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::formulas::Results;
use super::{Book, Kind, Sheet};
use crate::input::InputError;

/// These bound the memory that a small file can ask for.
const MOST_UNPACKED: u128 = 1 << 30;
const MOST_CELLS: usize = 20_000_000;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(bytes: &[u8]) -> Result<Book, InputError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("content.xml").is_some() {
        return Err(InputError::new("this is an OpenDocument file; save it as .xlsx or as CSV"));
    }
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED) {
        return Err(InputError::new("the workbook unpacks to more than the limit of 1 GiB"));
    }
    let results = Results::of(&mut archive);
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let (mut book, mut room) = (Book::default(), MOST_CELLS);
    for entry in &listed {
        if entry.visible != SheetVisible::Visible {
            book.skipped.push((entry.name.clone(), "it is hidden"));
            continue;
        }
        let sheet = worksheet(&mut workbook, &entry.name, results, room)?;
        room = room.saturating_sub(sheet.cells.len());
        if !sheet.cells.is_empty() {
            book.sheets.push(Sheet { name: Some(entry.name.clone()), ..sheet });
        }
    }
    if let [only] = book.sheets.as_mut_slice() {
        only.name = None;
    }
    Ok(book)
}

fn damaged(error: impl Display) -> InputError {
    InputError::new(format!("not a readable .xlsx workbook: {error}"))
}

fn too_many_cells() -> InputError {
    InputError::new(format!("the workbook has more than {MOST_CELLS} cells"))
}

/// The library gives a cell with its style or with its formula, so the formulas take a pass of
/// their own. Most sheets have no value that calls for it.
fn worksheet(
    workbook: &mut Workbook,
    name: &str,
    results: Results,
    room: usize,
) -> Result<Sheet, InputError> {
    let mut is_suspect = false;
    let sheet = cells(workbook, name, room, |_, value| {
        is_suspect |= results.is_placeholder(value);
        false
    })?;
    if !is_suspect {
        return Ok(sheet);
    }
    let mut uncalculated = HashSet::new();
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        if cell.formula.is_some() && results.is_placeholder(&cell.value) {
            uncalculated.insert(cell.pos);
        }
        if uncalculated.len() > room {
            return Err(too_many_cells());
        }
    }
    drop(reader);
    if uncalculated.is_empty() {
        return Ok(sheet);
    }
    drop(sheet);
    cells(workbook, name, room, |position, _| uncalculated.contains(&position))
}

fn cells(
    workbook: &mut Workbook,
    name: &str,
    room: usize,
    mut is_uncalculated: impl FnMut((u32, u32), &DataRef) -> bool,
) -> Result<Sheet, InputError> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let in_percent: Vec<bool> = reader.styles().iter().map(shows_percent).collect();
    let (mut sheet, mut row, mut width) = (Sheet::default(), 0, 0);
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let (cell_row, column) = cell.get_position();
        let (cell_row, column) = (cell_row as usize + 1, column as usize);
        let content = match is_uncalculated(cell.get_position(), cell.get_value()) {
            true => Some(("=...".to_owned(), Kind::Uncalculated)),
            false => shown(cell.get_value(), in_percent.get(style) == Some(&true)),
        };
        let Some((text, kind)) = content else { continue };
        if cell_row != row {
            sheet.end_row(row);
            (row, width) = (cell_row, 0);
        }
        let gap = column.checked_sub(width).ok_or_else(|| damaged("its cells are out of order"))?;
        if sheet.cells.len() + gap >= room {
            return Err(too_many_cells());
        }
        (0..gap).for_each(|_| sheet.push_cell("", Kind::Text));
        sheet.push_cell(&text, kind);
        width = column + 1;
    }
    sheet.end_row(row);
    Ok(sheet)
}

/// Whether a style shows 0.8 as 80%. A percent sign in quotes or after a backslash is only a label.
fn shows_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| {
        let mut unquoted = format.format_code.split('"').step_by(2);
        unquoted.any(|part| part.replace("\\%", "").replace("_%", "").contains('%'))
    })
}

fn shown(value: &DataRef, in_percent: bool) -> Option<(String, Kind)> {
    let number = |value: f64| match in_percent {
        true => (format!("{} %", value * 100.0), Kind::Number),
        false => (value.to_string(), Kind::Number),
    };
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(value) => number(*value as f64),
        DataRef::Float(value) => number(*value),
        DataRef::String(text) => (text.clone(), Kind::Text),
        DataRef::SharedString(text) => ((*text).to_owned(), Kind::Text),
        DataRef::Bool(value) => (value.to_string(), Kind::Text),
        DataRef::Error(error) => (error.to_string(), Kind::Text),
        // A duration is stored in days, which hold few whole minutes exactly.
        DataRef::DateTime(span) if span.is_duration() => {
            (format!("{} s", (span.as_f64() * 86_400_000.0).round() / 1000.0), Kind::Number)
        }
        DataRef::DateTime(date) => (date.as_f64().to_string(), Kind::Date),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), Kind::Date),
    })
}
