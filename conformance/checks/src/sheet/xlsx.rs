//! Excel workbooks, with each cell as text that says what the sheet shows.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::archive::{self, damaged};
use super::formulas::Results;
use super::limits::{MOST_SHEETS, Size, more_than};
use super::number_format::NumberFormat;
use super::table::{CellType, Sheet, Sheets};
use crate::input::{InputError, Location};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(bytes: &[u8]) -> Result<Sheets, InputError> {
    let bytes = &*archive::with_agreeing_times(bytes);
    let results = Results::of(&mut archive::open(bytes)?);
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if listed.len() > MOST_SHEETS {
        return Err(more_than(MOST_SHEETS, "sheets"));
    }
    let mut sheets = Sheets::default();
    let mut size = Size::default();
    for entry in listed {
        let mut sheet = worksheet(&mut workbook, &entry.name, results, size)?;
        if sheet.row_count() == 0 {
            continue;
        }
        sheet.shrink();
        sheet.name = Some(entry.name);
        size = sheet.size_so_far();
        match entry.visible {
            SheetVisible::Visible => sheets.visible.push(sheet),
            _ => sheets.hidden.push(sheet),
        }
    }
    if let [only] = sheets.visible.as_mut_slice() {
        only.name = None;
    }
    Ok(sheets)
}

/// The library gives a cell with its style or with its formula, so the formulas take a pass of
/// their own. Most sheets have no value that calls for it.
fn worksheet(
    workbook: &mut Workbook,
    name: &str,
    results: Results,
    earlier: Size,
) -> Result<Sheet, InputError> {
    let mut is_suspect = false;
    let sheet = cells(workbook, name, earlier, |_, value| {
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
            Size { cells: uncalculated.len(), ..earlier }.check()?;
        }
    }
    drop(reader);
    if uncalculated.is_empty() {
        return Ok(sheet);
    }
    drop(sheet);
    cells(workbook, name, earlier, |position, _| uncalculated.contains(&position))
}

fn cells(
    workbook: &mut Workbook,
    name: &str,
    earlier: Size,
    mut is_uncalculated: impl FnMut((u32, u32), &DataRef) -> bool,
) -> Result<Sheet, InputError> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut formats = HashMap::new();
    let mut sheet = Sheet::after(earlier);
    let mut row = 0;
    let mut width = 0;
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let format = formats.entry(style).or_insert_with(|| {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            NumberFormat::parse(format.map_or("", |format| &format.format_code))
        });
        let content = match is_uncalculated(cell.get_position(), cell.get_value()) {
            true => Some(("=...".to_owned(), CellType::Uncalculated)),
            false => shown(cell.get_value(), format),
        };
        let Some((text, stored_as)) = content else { continue };
        let cell_row = cell.get_position().0 as usize + 1;
        let column = cell.get_position().1 as usize;
        if cell_row != row {
            sheet.end_row(row)?;
            if cell_row > row + 1 {
                sheet.leave_a_gap();
            }
            width = 0;
        }
        if cell_row < row || column < width {
            return Err(damaged("its cells are out of order"));
        }
        row = cell_row;
        let in_cell =
            |error: InputError| error.at(Location::Cell { row, column: Some(column + 1) });
        for _ in width..column {
            sheet.push_cell("", CellType::Text).map_err(in_cell)?;
        }
        sheet.push_cell(&text, stored_as).map_err(in_cell)?;
        width = column + 1;
    }
    sheet.end_row(row)?;
    Ok(sheet)
}

fn shown(value: &DataRef, format: &NumberFormat) -> Option<(String, CellType)> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(value) => (format.number(*value as f64), CellType::Number),
        DataRef::Float(value) => (format.number(*value), CellType::Number),
        DataRef::String(text) => (format.text(text), CellType::Text),
        DataRef::SharedString(text) => (format.text(text), CellType::Text),
        DataRef::Bool(value) => (value.to_string(), CellType::Text),
        DataRef::Error(error) => (error.to_string(), CellType::Text),
        // A duration is stored in days, which hold few whole minutes exactly.
        DataRef::DateTime(span) if span.is_duration() => {
            (format!("{} s", (span.as_f64() * 86_400_000.0).round() / 1000.0), CellType::Number)
        }
        DataRef::DateTime(date) => (date.as_f64().to_string(), CellType::Date),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), CellType::Date),
    })
}
