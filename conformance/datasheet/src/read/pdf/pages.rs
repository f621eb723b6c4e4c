//! Joins the pages: takes out what heads and ends them, and continues tables across them.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::grid::{edge_of, edges};
use crate::document::{Block, Document, Place, Row, Table};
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

/// Removes what stands at one height on most pages, and gives its text.
fn take_margins(pages: &mut [Vec<Item>]) -> Vec<String> {
    let mut counts: HashMap<(i32, String), usize> = HashMap::new();
    for page in pages.iter() {
        for likeness in page.iter().map(Item::likeness).collect::<HashSet<_>>() {
            *counts.entry(likeness).or_default() += 1;
        }
    }
    let least = (pages.len() / 2 + 1).max(3);
    let mut seen = BTreeSet::new();
    let mut margins = Vec::new();
    for page in pages {
        page.retain(|item| {
            let likeness = item.likeness();
            let is_margin = counts[&likeness] >= least;
            if is_margin && !likeness.1.is_empty() && seen.insert(likeness) {
                margins.push(item.text());
            }
            !is_margin
        });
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
