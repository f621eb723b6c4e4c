//! Makes tables of the cells of a page.

use std::collections::BTreeMap;
use std::ops::Range;

use super::marks::Glyph;
use super::pages::{Item, Piece, RuledTable};
use super::rules::{Rules, SLACK};
use super::walls::{Finder, Walls};
use super::words::{self, TextLine};
use crate::document::{Cell, Place, Row};

/// A merged cell is in each of its rows. Cells that would take more bytes than this are a drawing.
const LARGEST_TABLE: usize = 1 << 20;

/// A cell, or one line of a cell whose inner rules are missing.
#[derive(Clone)]
struct Area {
    across: Range<f32>,
    down: Range<f32>,
    lines: Vec<(f32, String)>,
}

/// The ruled tables, and the glyphs that are in none.
pub(super) fn tables(glyphs: Vec<Glyph>, rules: &Rules, place: Place) -> (Vec<Item>, Vec<Glyph>) {
    let mut cells: BTreeMap<Walls, Vec<Glyph>> = BTreeMap::new();
    let mut loose = Vec::new();
    let mut finder = Finder::new(rules);
    for glyph in glyphs {
        match finder.around(&glyph) {
            Some(walls) => cells.entry(walls).or_default().push(glyph),
            None => loose.push(glyph),
        }
    }
    let mut items = Vec::new();
    for group in grouped(cells, rules) {
        // A box around a note or a title is no table.
        if group.iter().all(|(walls, _)| walls.left == group[0].0.left) {
            loose.extend(group.into_iter().flat_map(|(_, glyphs)| glyphs));
            continue;
        }
        let mut areas = Vec::new();
        for (walls, glyphs) in group {
            let text = |line: &TextLine| (line.baseline, line.spaced(place).text());
            let lines: Vec<_> = words::lines(glyphs).iter().map(text).collect();
            let down = rules.across[walls.top].at..rules.across[walls.bottom].at;
            areas.extend((!lines.is_empty()).then(|| Area {
                across: walls.across(rules),
                down,
                lines,
            }));
        }
        items.extend(table(with_missing_rules(areas), place));
    }
    (items, loose)
}

/// The cells that share rules, directly or through others.
fn grouped(cells: BTreeMap<Walls, Vec<Glyph>>, rules: &Rules) -> Vec<Vec<(Walls, Vec<Glyph>)>> {
    fn root(leaders: &mut [usize], mut rule: usize) -> usize {
        while leaders[rule] != rule {
            leaders[rule] = leaders[leaders[rule]];
            rule = leaders[rule];
        }
        rule
    }
    let mut leaders: Vec<usize> = (0..rules.across.len() + rules.down.len()).collect();
    for walls in cells.keys() {
        let sides = walls
            .sides()
            .filter(|&wall| !rules.is_frame(wall))
            .map(|wall| rules.across.len() + wall);
        for rule in sides.chain([walls.bottom]) {
            let joined = root(&mut leaders, rule);
            leaders[joined] = root(&mut leaders, walls.top);
        }
    }
    let mut groups: BTreeMap<usize, Vec<_>> = BTreeMap::new();
    for cell in cells {
        groups.entry(root(&mut leaders, cell.0.top)).or_default().push(cell);
    }
    groups.into_values().collect()
}

impl Area {
    /// Whether each line is a number, but for a heading such as `Min` on the first.
    fn is_of_numbers(&self) -> bool {
        let is_number =
            |(_, text): &(f32, String)| text.chars().all(|char| "0123456789.,+-() ".contains(char));
        self.lines.iter().skip(usize::from(self.has_heading())).all(is_number)
    }

    fn has_heading(&self) -> bool {
        let first = self.lines[0].1.trim_end_matches('.');
        ["min", "typ", "max"].iter().any(|heading| first.eq_ignore_ascii_case(heading))
    }

    /// The line of `numbers` that each of its own stands beside, if it is to be split like that.
    fn rows_beside(&self, numbers: &Self) -> Option<Vec<usize>> {
        if self.lines.len() == numbers.lines.len() {
            return Some(Vec::from_iter(0..self.lines.len()));
        }
        if !self.is_of_numbers() && !numbers.has_heading() {
            return None;
        }
        let mut rows = Vec::new();
        for (baseline, _) in &self.lines {
            rows.push(numbers.lines.iter().position(|it| (it.0 - baseline).abs() <= SLACK)?);
        }
        Some(rows)
    }
}

/// Splits a band in which one cell has a number on each of several lines, and another cell has as
/// many lines: those are rows with no rule between them.
fn with_missing_rules(areas: Vec<Area>) -> Vec<Area> {
    let mut split = Vec::new();
    for band in areas.chunk_by(|a, b| a.down == b.down) {
        let sets_rows = |area: &&Area| {
            area.lines.len() > 1 + usize::from(area.has_heading())
                && area.is_of_numbers()
                && band.iter().filter(|it| it.lines.len() == area.lines.len()).count() > 1
        };
        let Some(numbers) = band.iter().filter(sets_rows).max_by_key(|it| it.lines.len()) else {
            split.extend_from_slice(band);
            continue;
        };
        let mut levels = vec![numbers.down.start];
        levels.extend(numbers.lines[..numbers.lines.len() - 1].iter().map(|line| line.0));
        levels.push(numbers.down.end);
        for area in band {
            let Some(rows) = area.rows_beside(numbers) else {
                split.push(area.clone());
                continue;
            };
            for (row, line) in rows.into_iter().zip(&area.lines) {
                let down = levels[row]..levels[row + 1];
                split.push(Area { across: area.across.clone(), down, lines: vec![line.clone()] });
            }
        }
    }
    split
}

/// The distinct places among `all`, in order.
pub(super) fn edges(all: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut edges: Vec<f32> = all.collect();
    edges.sort_by(f32::total_cmp);
    edges.dedup_by(|next, kept| *next - *kept <= 1.5 * SLACK);
    edges
}

/// The place of the edge that `at` was merged into.
pub(super) fn edge_of(edges: &[f32], at: f32) -> usize {
    edges.partition_point(|&edge| edge <= at).saturating_sub(1)
}

fn table(mut areas: Vec<Area>, place: Place) -> Option<Item> {
    let columns = edges(areas.iter().flat_map(|area| [area.across.start, area.across.end]));
    let tops = edges(areas.iter().flat_map(|area| [area.down.start, area.down.end]));
    let mut rows = vec![Row { cells: Vec::new(), place }; tops.len()];
    let mut size = 0;
    areas.sort_by(|a, b| a.across.start.total_cmp(&b.across.start));
    for Area { across, down, lines } in areas {
        let text = Vec::from_iter(lines.into_iter().map(|(_, text)| text)).join("\n");
        let start = edge_of(&columns, across.start);
        let columns = start..edge_of(&columns, across.end).max(start + 1);
        let first = edge_of(&tops, down.start);
        let end = edge_of(&tops, down.end).max(first + 1);
        size += (end - first) * (size_of::<Cell>() + text.len());
        if size > LARGEST_TABLE {
            return Some(Item { top: tops[0], piece: Piece::Picture(place) });
        }
        for (index, row) in rows[first..end].iter_mut().enumerate() {
            row.cells.push(Cell {
                text: text.clone(),
                columns: columns.clone(),
                is_continued: index > 0,
            });
        }
    }
    rows.retain(|row| row.cells.iter().any(|cell| !cell.is_continued));
    Some(Item { top: *tops.first()?, piece: Piece::Table(RuledTable { rows, columns }) })
}
