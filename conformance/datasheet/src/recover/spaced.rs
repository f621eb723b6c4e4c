//! Recovers the tables of a text that has one space between words and between cells alike.
//!
//! A row is taken only if it has a value for each column, or is a single count or rating.

use std::ops::Range;

use panelspec_core::Unit;

use crate::document::{Block, Cell, Document, Place, Row, Table};
use crate::printed::words::Words;

/// So many lines that are no rows end a table.
const LONGEST_GAP: usize = 8;

#[derive(Clone, Copy)]
enum Kind {
    /// With this many of min, typ and max.
    Limits(usize),
    Pins {
        has_direction: bool,
    },
}

/// `document` with those tables, if it has any.
pub(super) fn tabulated(document: &Document) -> Option<Document> {
    let mut blocks = Vec::new();
    let mut open: Option<(usize, Kind)> = None;
    let mut gap = 0;
    let mut has_rows = false;
    for block in &document.blocks {
        let Block::Line(line) = block else {
            open = None;
            blocks.push(block.clone());
            continue;
        };
        let words = Vec::from_iter(line.text.split_whitespace());
        if let Some((kind, headings)) = headings(&line.text) {
            open = Some((blocks.len(), kind));
            gap = 0;
            blocks.push(Block::Table(Table { rows: vec![row(&headings, line.place)] }));
            continue;
        }
        if let Some((index, kind)) = open
            && let Some(row) = body(&words, kind, line.place)
            && let Block::Table(table) = &mut blocks[index]
        {
            table.rows.push(row);
            gap = 0;
            has_rows = true;
            continue;
        }
        gap += 1;
        let is_end =
            |word: &&str| word.starts_with("Note") || word.len() <= 4 && word.contains('.');
        if gap >= LONGEST_GAP || words.first().is_some_and(is_end) {
            open = None;
        }
        blocks.push(block.clone());
    }
    has_rows.then(|| Document { blocks, margins: document.margins.clone() })
}

fn headings(line: &str) -> Option<(Kind, Vec<String>)> {
    let words = Words::of(line);
    let (kind, headings) = if words.has("symbol min typ max unit*|symbol min typical max unit*") {
        (Kind::Limits(3), &["Item", "Symbol", "Min", "Typ", "Max", "Unit", "Note"][..])
    } else if words.has("symbol min max unit*") {
        (Kind::Limits(2), &["Item", "Symbol", "Min", "Max", "Unit", "Note"][..])
    } else if words.has("pin symbol|no symbol") && words.has("description|function") {
        let has_direction = words.has("symbol i o");
        (Kind::Pins { has_direction }, &["Pin", "Symbol", "I/O", "Description"][..])
    } else {
        return None;
    };
    Some((kind, headings.iter().map(|heading| heading.to_string()).collect()))
}

fn body(words: &[&str], kind: Kind, place: Place) -> Option<Row> {
    match kind {
        Kind::Limits(count) => limits(words, count, place),
        Kind::Pins { has_direction } => {
            let [number, name, rest @ ..] = words else { return None };
            number.parse::<u16>().ok()?;
            let is_direction = has_direction && rest.first().is_some_and(|word| word.len() <= 3);
            let (direction, about) = rest.split_at(usize::from(is_direction));
            let texts =
                [number.to_string(), name.to_string(), direction.join(" "), about.join(" ")];
            Some(row(&texts, place))
        }
    }
}

fn limits(words: &[&str], count: usize, place: Place) -> Option<Row> {
    if !words.iter().any(|word| is_number(word)) {
        return None;
    }
    let mut units = (2..words.len()).filter(|&index| is_unit(words[index]));
    let has_unit = units.clone().next().is_some();
    let Some(values) = units.find_map(|unit| values(words, unit, count)) else {
        // With nothing under the limits, it is listed as a row that has no place.
        let first = words.iter().position(|word| is_value(word))?;
        let is_row = has_unit || words.iter().filter(|word| is_value(word)).count() >= 2;
        let texts = [words[..first].join(" "), words[first..].join(" ")];
        return is_row.then(|| row(&texts, place));
    };
    // A name that is on other lines is lost. With no cell, the row would take the name above.
    let name = if values.start == 1 { "-".to_owned() } else { words[..values.start - 1].join(" ") };
    let mut texts = vec![name, words[values.start - 1].to_owned()];
    texts.extend(words[values.clone()].iter().map(|word| word.to_string()));
    texts.resize(2 + count, String::new());
    texts.extend([words[values.end].to_owned(), words[values.end + 1..].join(" ")]);
    let mut row = row(&texts, place);
    if values.len() == 1 {
        let cell = row.cells.iter_mut().find(|cell| cell.columns.start == 2)?;
        cell.columns.end = 2 + count;
    }
    Some(row)
}

/// The words that are the values before the unit, after a symbol.
fn values(words: &[&str], unit: usize, count: usize) -> Option<Range<usize>> {
    let plain = words[..unit].iter().rev().take_while(|word| is_value(word)).count();
    // The limit of a voltage may be the name of another.
    let is_voltage = |word: &str| word.starts_with('V') && word.len() <= 5 || word.ends_with("GND");
    if let Some(symbol) = unit.checked_sub(count + 1)
        && !is_value(words[symbol])
    {
        let are_values =
            words[symbol + 1..unit].iter().all(|word| is_value(word) || is_voltage(word));
        if plain == count || words[unit] == "V" && is_voltage(words[symbol]) && are_values {
            return Some(symbol + 1..unit);
        }
    }
    // A count spans its columns, and a rating is a maximum. Any other lone value has no known column.
    let is_count = Words::of(words[unit]).is("th|tdclk|tclk|dclk|clk|line|lines");
    let is_lone =
        (is_count || count == 2) && plain == 1 && (unit < 3 || !is_value(words[unit - 3]));
    // Each value may have a unit of its own.
    let is_last = words.get(unit + 1).is_none_or(|word| !is_number(word));
    (is_lone && is_last).then(|| unit - 1..unit)
}

fn is_number(word: &str) -> bool {
    let digits = word.trim_start_matches(['-', '+', '(']);
    digits.starts_with(|char: char| char.is_ascii_digit()) && !digits.starts_with("1/")
}

fn is_value(word: &str) -> bool {
    is_number(word) || word == "TBD" || word.chars().all(|char| char == '-')
}

fn is_unit(word: &str) -> bool {
    let is_known = word.parse::<Unit>().is_ok_and(|unit| ![Unit::One, Unit::Inch].contains(&unit));
    is_known || ["tH", "tDCLK", "tCLK"].contains(&word)
}

fn row(texts: &[String], place: Place) -> Row {
    let mut cells = Vec::new();
    for (column, text) in texts.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
        cells.push(Cell { text: text.clone(), columns: column..column + 1, is_continued: false });
    }
    Row { cells, place }
}
