//! Tables with no rules, whose columns show only in where their words stand.

use crate::document::{Block, Cell, Line, Place, Row, Table};

/// Words with no wide gap between them.
#[derive(Clone, Debug)]
pub(super) struct Phrase {
    pub(super) text: String,
    pub(super) left: f32,
    pub(super) right: f32,
}

/// A line that may be a row of such a table.
#[derive(Clone, Debug)]
pub(super) struct SpacedLine {
    pub(super) phrases: Vec<Phrase>,
    pub(super) place: Place,
}

impl SpacedLine {
    pub(super) fn text(&self) -> String {
        Vec::from_iter(self.phrases.iter().map(|phrase| phrase.text.as_str())).join(" ")
    }

    /// Only the headings of limits or of pins start a table: figures have scattered words too.
    fn is_headings(&self) -> bool {
        let has = |starts: &[&str]| {
            self.phrases.iter().any(|phrase| {
                let lower = phrase.text.to_lowercase();
                lower.len() <= 12 && starts.iter().any(|start| lower.starts_with(start))
            })
        };
        let of_limits = has(&["max"]) && has(&["min", "typ"]);
        let of_pins = has(&["pin", "no"]) && has(&["symbol", "signal", "name"]);
        self.phrases.len() >= 3 && (of_limits || of_pins)
    }

    fn row_under(&self, headings: &[Phrase]) -> Row {
        let mut cells: Vec<Cell> = Vec::new();
        for phrase in &self.phrases {
            let column = nearest(headings, phrase);
            match cells.last_mut() {
                Some(cell) if cell.columns.start >= column => cell.text.extend([" ", &phrase.text]),
                _ => {
                    let text = phrase.text.clone();
                    cells.push(Cell { text, columns: column..column + 1, is_continued: false });
                }
            }
        }
        Row { cells, place: self.place }
    }
}

/// The heading that overlaps `phrase` most, or else is nearest to it.
fn nearest(headings: &[Phrase], phrase: &Phrase) -> usize {
    let overlap =
        |heading: &Phrase| heading.right.min(phrase.right) - heading.left.max(phrase.left);
    let columns = 0..headings.len();
    columns
        .rev()
        .max_by(|&a, &b| overlap(&headings[a]).total_cmp(&overlap(&headings[b])))
        .unwrap_or(0)
}

/// Adds `lines` to `blocks`, as tables where they make one.
pub(super) fn add(lines: &[SpacedLine], blocks: &mut Vec<Block>) {
    let mut rest = lines;
    while let [first, after @ ..] = rest {
        let is_row = |line: &&SpacedLine| line.phrases.len() >= 2 && !line.is_headings();
        let count = if first.is_headings() { after.iter().take_while(is_row).count() } else { 0 };
        if count == 0 {
            blocks.push(Block::Line(Line { text: first.text(), place: first.place }));
        } else {
            let rows = rest[..=count].iter().map(|line| line.row_under(&first.phrases)).collect();
            blocks.push(Block::Table(Table { rows }));
        }
        rest = &after[count..];
    }
}
