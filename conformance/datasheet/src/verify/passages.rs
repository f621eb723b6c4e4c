//! The sentences of a document, and the rows of its tables that have no columns of limits.

use super::value::{marked_hex, without_markup};
use crate::document::{Block, Cell, Document, Place, Row};
use crate::printed::{Printed, Rows, cells};

/// The most bytes of an item's name, or of its value.
const LONGEST_ITEM: usize = 56;

#[derive(Clone)]
pub(super) struct Passage {
    /// Its cells, or a line as one cell.
    pub(super) cells: Vec<String>,
    /// The heading over each cell, if its table has headings that we do not know.
    pub(super) headings: Vec<String>,
    /// What it has in a column of symbols.
    pub(super) symbol: String,
    /// What leads up to it: the lines before, or the first row of its table.
    pub(super) lead: String,
    /// The title of its section; empty for a line.
    pub(super) section: String,
    /// The index of its table; `None` for a line.
    pub(super) table: Option<usize>,
    pub(super) place: Place,
}

impl Passage {
    pub(super) fn text(&self) -> String {
        self.cells.join(" | ")
    }

    /// Whether it is a name and then a value, as a row or as `Weight: 75 g` or `Weight (g) 75`.
    pub(super) fn is_item(&self) -> bool {
        let is_name = |text: &str| text.contains(char::is_alphabetic) && text.len() <= LONGEST_ITEM;
        let is_value = |text: &str| {
            let text = text.trim_start_matches([' ', '(', '-', '+', '±']);
            text.starts_with(char::is_numeric) && text.len() <= LONGEST_ITEM
        };
        match &self.cells[..] {
            [line] => {
                let two = line.split_once(':').or_else(|| line.split_once(')'));
                two.is_some_and(|(name, value)| is_name(name) && is_value(value))
            }
            cells => cells.windows(2).take(3).any(|two| is_name(&two[0]) && is_value(&two[1])),
        }
    }
}

fn clean(text: &str) -> String {
    without_markup(&cells::plain(text))
}

fn cells_of(row: &Row) -> Vec<String> {
    row.cells.iter().map(|cell| clean(&cell.text)).collect()
}

pub(super) fn of(document: &Document, printed: &Printed) -> Vec<Passage> {
    let mut passages = Vec::new();
    for (index, table) in printed.tables.iter().enumerate() {
        let section = format!("{} {}", table.section.number, table.section.title);
        let mut add = |cells, headings, symbol, lead, place| {
            let section = section.trim().to_owned();
            let table = Some(index);
            passages.push(Passage { cells, headings, symbol, lead, section, table, place });
        };
        if let Rows::Limits(rows) = &table.rows {
            for row in rows.iter().filter(|row| !row.merged.is_empty()) {
                let name = row.names.iter().filter(|name| name.parse::<u8>().is_err()).cloned();
                let texts = [
                    Vec::from_iter(name).join(" "),
                    row.symbol.clone(),
                    row.merged.clone(),
                    row.unit.clone(),
                ];
                let cells =
                    texts.iter().filter(|text| !text.is_empty()).map(|text| clean(text)).collect();
                add(cells, Vec::new(), row.symbol.clone(), table.section.title.clone(), row.place);
            }
        }
        let rows = match &table.rows {
            Rows::Other(rows) => rows,
            _ => &table.unplaced,
        };
        let heading = rows.first().map(cells_of).unwrap_or_default().join(" ");
        let has_headings =
            matches!(table.rows, Rows::Other(_)) && !heading.contains(char::is_numeric);
        for row in rows {
            let lead = format!("{} {heading}", table.section.title);
            let above = |cell: &Cell| {
                let first = rows[0].under(cell.columns.clone()).next();
                first.filter(|_| has_headings).map(|first| clean(&first.text)).unwrap_or_default()
            };
            add(
                cells_of(row),
                row.cells.iter().map(above).collect(),
                String::new(),
                lead,
                row.place,
            );
        }
    }
    let mut before: Vec<String> = Vec::new();
    for block in &document.blocks {
        let Block::Line(line) = block else { continue };
        let text = clean(&line.text);
        // A range or a limit may break off at the end of a line.
        if let Some(Passage { cells, table: None, .. }) = passages.last_mut()
            && [" and", " than", " to"].iter().any(|end| cells[0].ends_with(end))
            && text.starts_with(char::is_numeric)
        {
            cells[0] += &format!(" {text}");
            continue;
        }
        // A table that lost its layout has its names on the lines before its numbers.
        let before_note = text.split("Note").next().filter(|it| !it.is_empty()).unwrap_or(&text);
        let is_bare = !before_note.contains(char::is_alphabetic);
        let lead = before[before.len().saturating_sub(if is_bare { 3 } else { 1 })..].join(" ");
        if !is_bare {
            before.push(text.clone());
        }
        passages.push(Passage {
            cells: vec![text],
            headings: Vec::new(),
            symbol: String::new(),
            lead,
            section: String::new(),
            table: None,
            place: line.place,
        });
    }
    passages.extend(ranges_of_codes(&passages));
    passages
}

/// Lines such as `00h 3` to `1Fh 34` give the range of what the line before them names.
fn ranges_of_codes(passages: &[Passage]) -> Vec<Passage> {
    let mut ranges = Vec::new();
    for (index, heading) in passages.iter().enumerate() {
        if heading.table.is_some() || code_and_value(heading).is_some() {
            continue;
        }
        let run = Vec::from_iter(passages[index + 1..].iter().map_while(code_and_value));
        // Only a list from the first code to the last gives both ends.
        if let [(0, first), .., (code, last)] = run[..]
            && code.count_ones() == code.trailing_ones()
        {
            let cells = vec![format!("{}: {first} ~ {last}", heading.text())];
            ranges.push(Passage { cells, ..heading.clone() });
        }
    }
    ranges
}

fn code_and_value(passage: &Passage) -> Option<(u32, i32)> {
    let [line] = &passage.cells[..] else { return None };
    let mut words = line.split('(').next()?.split_whitespace().rev();
    let value = words.next()?.parse().ok()?;
    Some((marked_hex(words.next()?)?, value))
}
