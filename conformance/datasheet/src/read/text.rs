//! Text and Markdown, whose tables have tabs, bars or runs of spaces between their cells.

use panelspec_conformance::report::InputError;

use super::aligned::{self, Phrase, SpacedLine};
use crate::document::{Block, Cell, Document, Place, Row, Table};

/// A text has no pages to limit, and each of its lines costs more than its bytes.
const MAX_TEXT_BYTES: u64 = 16 << 20;
const MAX_PHRASES: usize = 256;

pub(super) fn read(bytes: &[u8]) -> Result<Document, InputError> {
    if bytes.len() as u64 > MAX_TEXT_BYTES {
        return Err(InputError::too_large(MAX_TEXT_BYTES));
    }
    let text: String = match panelspec_core::text::decode(bytes) {
        Ok(chars) => chars.collect(),
        Err(error) => {
            let cause = format!("this is neither a PDF nor text: {error}");
            return Err(InputError::new(cause).at_line(error.line));
        }
    };
    if text.trim().is_empty() {
        return Err(InputError::new("the input is empty"));
    }
    let mut blocks = Vec::new();
    let mut loose = Vec::new();
    let mut is_in_table = false;
    for (number, line) in (1..).zip(text.lines()) {
        let place = Place::Line(number);
        let Some(cells) = separated_cells(line) else {
            is_in_table = false;
            let phrases = phrases(line);
            loose.extend((!phrases.is_empty()).then_some(SpacedLine { phrases, place }));
            continue;
        };
        aligned::add(&std::mem::take(&mut loose), &mut blocks);
        if !is_in_table {
            blocks.push(Block::Table(Table::default()));
            is_in_table = true;
        }
        if let Some(Block::Table(table)) = blocks.last_mut()
            && !is_rule(line, &cells)
        {
            table.rows.push(Row { cells, place });
        }
    }
    aligned::add(&loose, &mut blocks);
    Ok(Document { blocks, margins: Vec::new() })
}

fn separated_cells(line: &str) -> Option<Vec<Cell>> {
    let texts = match line.trim().strip_prefix('|') {
        Some(barred) => barred.split('|'),
        None if line.trim().contains('\t') || line.matches('\t').count() > 1 => line.split('\t'),
        None => return None,
    };
    let mut cells = Vec::new();
    for (column, text) in texts.enumerate() {
        let text = without_markup(text);
        if !text.is_empty() {
            cells.push(Cell { text, columns: column..column + 1, is_continued: false });
        }
    }
    Some(cells)
}

/// An empty row, or the dashes under the headings of a Markdown table.
fn is_rule(line: &str, cells: &[Cell]) -> bool {
    cells.is_empty() || line.contains("---") && line.chars().all(|char| "|-: ".contains(char))
}

/// Text as a PDF's would be: without emphasis, and with `^` before a superscript.
fn without_markup(text: &str) -> String {
    const MARKS: [(&str, &str); 8] = [
        ("<sub>", ""),
        ("</sub>", ""),
        ("<sup>", "^"),
        ("</sup>", ""),
        ("<br>", "\n"),
        ("<br/>", "\n"),
        ("**", ""),
        ("`", ""),
    ];
    let mut plain = text.to_owned();
    for (mark, meaning) in MARKS {
        if plain.contains(mark) {
            plain = plain.replace(mark, meaning);
        }
    }
    plain.trim().to_owned()
}

fn phrases(line: &str) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    let mut left = 0;
    for piece in line.trim_start_matches('#').splitn(MAX_PHRASES, "  ") {
        let length = piece.chars().count();
        let text = without_markup(piece);
        if !text.is_empty() {
            phrases.push(Phrase { text, left: left as f32, right: (left + length) as f32 });
        }
        left += length + 2;
    }
    phrases
}
