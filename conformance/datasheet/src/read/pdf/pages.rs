//! Joins the pages: takes out what heads and ends them, and continues tables across them.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::grid::{edge_of, edges};
use crate::document::{Block, Cell, Document, Place, Row, Table};
use crate::read::aligned::{self, SpacedLine};

/// How far from their fellows on other pages a header and a footer may be.
const MARGIN_STEP: f32 = 8.0;
/// How far the columns of a table may move from one page to the next.
const COLUMN_SHIFT: f32 = 4.0;

/// Something on a page.
pub(super) struct Item {
    pub(super) top: f32,
    pub(super) piece: Piece,
}

pub(super) enum Piece {
    Line(SpacedLine),
    Table(RuledTable),
    Picture(Place),
}

pub(super) struct RuledTable {
    pub(super) rows: Vec<Row>,
    /// Where each column starts, and the last one ends.
    pub(super) columns: Vec<f32>,
}

impl Item {
    /// About how many bytes it takes.
    pub(super) fn size(&self) -> usize {
        let of_text = |text: &String| size_of::<Cell>() + text.len();
        match &self.piece {
            Piece::Line(line) => line.phrases.iter().map(|phrase| of_text(&phrase.text)).sum(),
            Piece::Table(table) => {
                table.rows.iter().flat_map(|row| &row.cells).map(|cell| of_text(&cell.text)).sum()
            }
            Piece::Picture(_) => size_of::<Self>(),
        }
    }

    fn text(&self) -> String {
        match &self.piece {
            Piece::Line(line) => line.text(),
            Piece::Table(table) => {
                let cells = table.rows.iter().flat_map(|row| &row.cells);
                let own = cells.filter(|cell| !cell.is_continued);
                Vec::from_iter(own.map(|cell| cell.text.as_str())).join(" ")
            }
            Piece::Picture(_) => String::new(),
        }
    }

    /// What is the same on every page if this is a header or a footer: all but its numbers.
    fn likeness(&self) -> (i32, String) {
        let mut words = self.text();
        let is_of_limits =
            matches!(self.piece, Piece::Table(_)) && words.to_lowercase().contains("max");
        if !is_of_limits {
            words.retain(char::is_alphabetic);
        }
        ((self.top / MARGIN_STEP) as i32, words)
    }
}

pub(super) fn join(mut pages: Vec<Vec<Item>>) -> Document {
    let margins = take_margins(&mut pages);
    let mut pieces: Vec<Piece> = Vec::new();
    for page in pages {
        for (index, Item { piece, .. }) in page.into_iter().enumerate() {
            match (pieces.last_mut(), piece) {
                (Some(Piece::Table(earlier)), Piece::Table(later))
                    if index == 0 && earlier.is_continued_by(&later) =>
                {
                    earlier.append(later);
                }
                (_, piece) => pieces.push(piece),
            }
        }
    }
    let mut blocks = Vec::new();
    let mut lines = Vec::new();
    for piece in pieces {
        let block = match piece {
            Piece::Line(line) => {
                lines.push(line);
                continue;
            }
            Piece::Table(table) => Block::Table(Table { rows: table.rows }),
            Piece::Picture(place) => Block::Picture(place),
        };
        aligned::add(&std::mem::take(&mut lines), &mut blocks);
        blocks.push(block);
    }
    aligned::add(&lines, &mut blocks);
    blocks.dedup_by(|next, kept| matches!(kept, Block::Picture(_)) && next == kept);
    Document { blocks, margins }
}

/// Removes what stands at one height on most pages, and gives its text. Left and right pages may
/// have their own last line.
fn take_margins(pages: &mut [Vec<Item>]) -> Vec<String> {
    let likenesses =
        Vec::from_iter(pages.iter().map(|page| Vec::from_iter(page.iter().map(Item::likeness))));
    let mut counts: HashMap<&(i32, String), usize> = HashMap::new();
    for page in &likenesses {
        for likeness in HashSet::<_>::from_iter(page) {
            *counts.entry(likeness).or_default() += 1;
        }
    }
    let most = (pages.len() / 2 + 1).max(3);
    let every_other = (pages.len() / 3 + 1).max(4);
    let mut seen = BTreeSet::new();
    let mut margins = Vec::new();
    for (page, likenesses) in pages.iter_mut().zip(&likenesses) {
        // A scan is at the same place on every page too.
        if page.iter().all(|item| matches!(item.piece, Piece::Picture(_))) {
            continue;
        }
        for (number, (item, likeness)) in
            (1..).zip(std::mem::take(page).into_iter().zip(likenesses))
        {
            let is_last_line = number == likenesses.len() && matches!(item.piece, Piece::Line(_));
            if counts[likeness] < if is_last_line { most.min(every_other) } else { most } {
                page.push(item);
            } else if !likeness.1.is_empty() && seen.insert(likeness) {
                margins.push(item.text());
            }
        }
    }
    margins
}

impl RuledTable {
    /// Each column of the one with fewer is also one of the other.
    fn is_continued_by(&self, later: &Self) -> bool {
        let mut both = [&self.columns, &later.columns];
        both.sort_by_key(|columns| columns.len());
        let [fewer, more] = both;
        let is_shared = |edge: &f32| more.iter().any(|other| (edge - other).abs() <= COLUMN_SHIFT);
        fewer.len() > 2 && fewer.len() + 2 >= more.len() && fewer.iter().all(is_shared)
    }

    fn append(&mut self, mut later: Self) {
        let texts = |row: &Row| Vec::from_iter(row.cells.iter().map(|cell| cell.text.clone()));
        let repeated = later.rows.iter().zip(&self.rows).take_while(|(a, b)| texts(a) == texts(b));
        later.rows.drain(..repeated.count());
        for edge in &mut later.columns {
            let near = self.columns.iter().find(|other| (*edge - **other).abs() <= COLUMN_SHIFT);
            *edge = *near.unwrap_or(edge);
        }
        let columns = edges(self.columns.iter().chain(&later.columns).copied());
        if columns != self.columns {
            self.move_to(&columns);
        }
        later.move_to(&columns);
        self.rows.append(&mut later.rows);
    }

    fn move_to(&mut self, columns: &[f32]) {
        let place =
            |edge: usize| self.columns.get(edge).map_or(columns.len(), |&at| edge_of(columns, at));
        for cell in self.rows.iter_mut().flat_map(|row| &mut row.cells) {
            let start = place(cell.columns.start);
            cell.columns = start..place(cell.columns.end).max(start + 1);
        }
        self.columns = columns.to_vec();
    }
}
