//! Finds the cell of a glyph, by the nearest rule on each side of it.

use std::ops::Range;

use super::marks::{Glyph, Stroke};
use super::rules::{Rules, SLACK};

/// How far short of a corner a rule may stop.
const LOOSEST_CORNER: f32 = 2.5 * SLACK;
/// How many times a cell is widened around what stands inside it.
const MOST_WIDENINGS: usize = 6;

/// The rules around a cell, by their places. A table may have no outer rule left or right.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Walls {
    pub(super) top: usize,
    pub(super) bottom: usize,
    pub(super) left: Option<usize>,
    pub(super) right: Option<usize>,
}

/// Remembers the last cell, since most glyphs share that of the one before.
pub(super) struct Finder<'a> {
    rules: &'a Rules,
    last: Option<(Walls, Option<Walls>)>,
}

impl<'a> Finder<'a> {
    pub(super) fn new(rules: &'a Rules) -> Self {
        Self { rules, last: None }
    }

    /// `None` unless rules close a rectangle around it, and one that is not the frame of the page.
    pub(super) fn around(&mut self, glyph: &Glyph) -> Option<Walls> {
        let x = f32::midpoint(glyph.left, glyph.right);
        let y = glyph.baseline - if glyph.is_turned { 0.0 } else { 0.3 * glyph.size };
        let [top, bottom] = nearest(&self.rules.across, y, |rule| rule.from <= x && x <= rule.to);
        let [left, right] = nearest(&self.rules.down, x, |rule| rule.from <= y && y <= rule.to);
        let seen = Walls { top: top?, bottom: bottom?, left, right };
        if self.last.is_none_or(|(last, _)| last != seen) {
            self.last = Some((seen, seen.cell(self.rules, x, y)));
        }
        self.last?.1
    }
}

/// The nearest of `rules` that fit, before and after `at`.
fn nearest(rules: &[Stroke], at: f32, fits: impl Fn(&Stroke) -> bool) -> [Option<usize>; 2] {
    let split = rules.partition_point(|rule| rule.at < at);
    let after = rules[split..].iter().position(&fits).map(|index| split + index);
    [rules[..split].iter().rposition(&fits), after]
}

fn spans(rule: &Stroke, from: f32, to: f32) -> bool {
    rule.from - LOOSEST_CORNER <= from && to <= rule.to + LOOSEST_CORNER
}

impl Walls {
    /// The cell of the point that sees these rules.
    fn cell(self, rules: &Rules, x: f32, y: f32) -> Option<Self> {
        let upper = rules.across[self.top];
        let lower = rules.across[self.bottom];
        let is_met = |wall: &usize| {
            let at = rules.down[*wall].at;
            upper.covers(at, at) && lower.covers(at, at)
        };
        let met = Self { left: self.left.filter(is_met), right: self.right.filter(is_met), ..self };
        // The strokes of a figure meet one rule and stop short of the next.
        let is_closed = met.sides().all(|wall| spans(&rules.down[wall], upper.at, lower.at));
        let has_inner_wall = met.sides().any(|wall| !rules.is_frame(wall));
        let is_cell =
            is_closed && (has_inner_wall || met.sides().count() == 2 && met.has_neighbour(rules));
        let is_open_end = |one: f32, other: f32| (one - other).abs() <= LOOSEST_CORNER;
        let is_whole = (met.left.is_some() || is_open_end(upper.from, lower.from))
            && (met.right.is_some() || is_open_end(upper.to, lower.to));
        if is_cell && is_whole {
            return Some(met);
        }
        self.widened(rules, x, y).or(is_cell.then_some(met))
    }

    /// The cell that has a table or a figure inside it, beside the point.
    fn widened(mut self, rules: &Rules, x: f32, y: f32) -> Option<Self> {
        for _ in 0..MOST_WIDENINGS {
            let upper = rules.across[self.top].at;
            let lower = rules.across[self.bottom].at;
            let [left, right] = nearest(&rules.down, x, |rule| spans(rule, upper, lower));
            let from = rules.down[left?].at;
            let to = rules.down[right?].at;
            let [top, bottom] = nearest(&rules.across, y, |rule| spans(rule, from, to));
            let wider = Self { top: top?, bottom: bottom?, left, right };
            if wider == self {
                return self.has_neighbour(rules).then_some(self);
            }
            self = wider;
        }
        None
    }

    pub(super) fn sides(self) -> impl Iterator<Item = usize> {
        [self.left, self.right].into_iter().flatten()
    }

    fn has_neighbour(self, rules: &Rules) -> bool {
        let upper = rules.across[self.top];
        let lower = rules.across[self.bottom];
        let crosses =
            |rule: &&Stroke| rule.covers(upper.at, lower.at) && upper.covers(rule.at, rule.at);
        rules.down.iter().filter(crosses).nth(2).is_some()
    }

    pub(super) fn across(self, rules: &Rules) -> Range<f32> {
        let upper = rules.across[self.top];
        let lower = rules.across[self.bottom];
        let left = self.left.map_or(upper.from.max(lower.from), |wall| rules.down[wall].at);
        left..self.right.map_or(upper.to.min(lower.to), |wall| rules.down[wall].at)
    }
}
