//! Text and Markdown, whose tables have tabs, bars or runs of spaces between their cells.

use panelspec_conformance::report::InputError;

use super::aligned::{self, Phrase, SpacedLine};
use super::markup;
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
    let mut last_count = None;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut lines = (1..).zip(text.lines()).peekable();
    while let Some((number, line)) = lines.next() {
        let place = Place::Line(number);
        // Markdown needs no outer bars, so the dashes under its headings show a table.
        let is_heading = lines.peek().is_some_and(|(_, next)| is_dashes(next));
        let Some(cells) = separated_cells(line, is_heading || is_in_table) else {
            is_in_table = false;
            let phrases = phrases(line);
            loose.extend((!phrases.is_empty()).then_some(SpacedLine { phrases, place }));
            continue;
        };
        // After empty lines, numbers in as many columns go on with the table.
        let count = line.matches(['\t', '|']).count();
        let has_numbers = cells.iter().any(|cell| cell.text.parse::<f32>().is_ok());
        let goes_on = is_in_table || loose.is_empty() && has_numbers && last_count == Some(count);
        aligned::add(&std::mem::take(&mut loose), &mut blocks);
        if !goes_on {
            blocks.push(Block::Table(Table::default()));
        }
        is_in_table = true;
        last_count = Some(count);
        if let Some(Block::Table(table)) = blocks.last_mut()
            && !cells.is_empty()
            && !is_dashes(line)
        {
            table.rows.push(Row { cells, place });
        }
    }
    aligned::add(&loose, &mut blocks);
    Ok(Document { blocks, margins: Vec::new() })
}

fn separated_cells(line: &str, is_in_table: bool) -> Option<Vec<Cell>> {
    const ESCAPED_BAR: &str = "\\|";
    let line = line.replace(ESCAPED_BAR, "¦");
    let texts = match line.trim().strip_prefix('|') {
        Some(barred) => barred.split('|'),
        None if line.trim().contains('\t') || line.matches('\t').count() > 1 => line.split('\t'),
        None if is_in_table && line.contains('|') => line.split('|'),
        None => return None,
    };
    let mut cells = Vec::new();
    for (column, text) in texts.take(MAX_PHRASES).enumerate() {
        let text = markup::plain(unquoted(text.trim())).replace('¦', "|");
        if !text.is_empty() {
            cells.push(Cell { text, columns: column..column + 1, is_continued: false });
        }
    }
    Some(cells)
}

/// A spreadsheet may put each cell in quotes.
fn unquoted(text: &str) -> &str {
    text.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or(text)
}

/// The line under the headings of a Markdown table.
fn is_dashes(line: &str) -> bool {
    line.contains('|') && line.contains("--") && line.chars().all(|char| "|-: \t".contains(char))
}

fn phrases(line: &str) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    let mut left = 0;
    let line = line.replace(['\u{A0}', '\u{C}'], " ");
    for piece in line.trim_start_matches('#').splitn(MAX_PHRASES, "  ") {
        let length = piece.chars().count();
        let text = markup::plain(piece);
        if !text.is_empty() {
            phrases.push(Phrase { text, left: left as f32, right: (left + length) as f32 });
        }
        left += length + 2;
    }
    phrases
}
