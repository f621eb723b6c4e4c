//! A table of pins whose headings are missing, drawn as shapes, or not understood.

use super::sheet::{Home, Sheet};
use super::{OWN_TITLES, pins, signals, titles};
use crate::document::Row;
use crate::printed::words::Words;
use crate::printed::{PinRow, PrintedTable, Rows, cells};

const TITLES: &str = "pin*|connector*|terminal*|interface";
const FEWEST_PINS: usize = 6;
const LONGEST_NAME: usize = 20;
/// So many rows at the top may be headings.
const MOST_HEADINGS: usize = 2;

/// Adds the first of the tables that holds pins, and takes it out of them. It does nothing if there
/// are pins already, since a drawing often repeats them.
pub(super) fn add(sheet: &mut Sheet, passed_over: &mut Vec<&PrintedTable>) {
    if sheet.groups.iter().any(|group| group.home == Home::Connector) {
        return;
    }
    for (index, table) in passed_over.iter().enumerate() {
        let Rows::Other(rows) = &table.rows else { continue };
        if !titles(table).iter().take(OWN_TITLES).any(|title| title.has(TITLES)) {
            continue;
        }
        let (pins, doubt) = if let Some(pins) = numbered(rows) {
            (pins, "its headings were not read, so its columns are taken as number, name and use")
        } else if let Some(pins) = counted(rows) {
            (pins, "its headings and numbers were not read, so the rows are counted from 1")
        } else {
            continue;
        };
        pins::add(sheet, table, &pins);
        if let Some(connector) = sheet.groups.last_mut() {
            connector.head.query("pins with no known headings", "its rows in order", doubt);
        }
        passed_over.remove(index);
        return;
    }
}

/// Rows that start with the numbers from 1, with no gap.
fn numbered(rows: &[Row]) -> Option<Vec<PinRow>> {
    let is_first = |row: &Row| numbers(row).is_some_and(|numbers| numbers.first() == Some(&1));
    let start = rows.iter().take(MOST_HEADINGS + 1).position(is_first)?;
    let mut pins = Vec::new();
    let mut last = 0;
    for row in &rows[start..] {
        for number in numbers(row)? {
            last += 1;
            if number != last {
                return None;
            }
        }
        pins.push(pin(row, row.cells[0].text.clone(), 1)?);
    }
    likely(pins)
}

fn numbers(row: &Row) -> Option<Vec<u32>> {
    cells::pin_numbers(&row.cells.first()?.text)
}

/// Rows of one name and its use. A run or a heading would put the count out.
fn counted(rows: &[Row]) -> Option<Vec<PinRow>> {
    let mut pins = Vec::new();
    for (number, row) in (1..).zip(rows) {
        let name = row.cells.first()?;
        let is_one_name = name.text.contains(char::is_alphabetic)
            && !name.text.contains([',', '~', '[', '\n'])
            && cells::name_run(&name.text).is_none()
            && !Words::of(&name.text).has("pin|symbol|name|signal|no");
        if !is_one_name || name.is_continued || row.cells.len() < 2 {
            return None;
        }
        pins.push(pin(row, u32::to_string(&number), 0)?);
    }
    likely(pins)
}

/// `name` counts the cells before that of the name.
fn pin(row: &Row, numbers: String, name: usize) -> Option<PinRow> {
    let names = row.cells.get(name)?.text.clone();
    let mut direction = String::new();
    let mut description = Vec::new();
    for cell in &row.cells[name + 1..] {
        if direction.is_empty() && cell.text.len() <= 3 && pins::is_direction(&cell.text) {
            direction.clone_from(&cell.text);
        } else {
            description.push(cell.text.as_str());
        }
    }
    Some(PinRow { numbers, names, direction, description: description.join(" "), place: row.place })
}

/// Every connector has a ground, and its names are short.
fn likely(pins: Vec<PinRow>) -> Option<Vec<PinRow>> {
    let has_ground = pins.iter().any(|pin| Words::of(&pin.names).has(signals::GROUNDS));
    let are_short = pins.iter().all(|pin| pin.names.chars().count() <= LONGEST_NAME);
    (pins.len() >= FEWEST_PINS && has_ground && are_short).then_some(pins)
}
