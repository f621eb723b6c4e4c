//! Joins strokes into the rules of tables.

use super::marks::{Stroke, Strokes};

/// How far apart two things may be drawn and still be meant to meet.
pub(super) const SLACK: f32 = 2.0;
/// The longest gap of a dotted rule.
const LONGEST_GAP: f32 = 3.5;
const SHORTEST_RULE: f32 = 5.0;
/// A page with more rules in one direction is a drawing. Its longest are kept.
const MOST_RULES: usize = 1_500;
/// Fewer rules that end level may be strokes of a figure.
const FEWEST_ENDS: usize = 4;
/// A rule down this share of the page is the page's frame.
const FRAME_SHARE: f32 = 0.8;

/// The rules of a page, each direction in the order of `at`.
pub(super) struct Rules {
    pub(super) across: Vec<Stroke>,
    pub(super) down: Vec<Stroke>,
    page_height: f32,
}

impl Stroke {
    pub(super) fn covers(&self, from: f32, to: f32) -> bool {
        self.from - SLACK <= from && to <= self.to + SLACK
    }

    fn meets(&self, other: &Self) -> bool {
        self.covers(other.at, other.at) && other.covers(self.at, self.at)
    }
}

impl Rules {
    pub(super) fn new(strokes: Strokes, page_height: f32) -> Self {
        let mut across = joined(strokes.across);
        let mut down = joined(strokes.down);
        // An underline, or the bar over a signal's name, meets no other rule.
        across.retain(|rule| down.iter().any(|other| rule.meets(other)));
        down.retain(|rule| across.iter().any(|other| rule.meets(other)));
        let closing =
            [open_ends(&down, &across, |it| it.from), open_ends(&down, &across, |it| it.to)];
        across.extend(closing.concat());
        Self { across: joined(across), down, page_height }
    }

    pub(super) fn is_frame(&self, down: usize) -> bool {
        self.down[down].to - self.down[down].from > FRAME_SHARE * self.page_height
    }
}

/// A row that a page cuts has no rule on that side. This draws one wherever enough rules end level.
fn open_ends(down: &[Stroke], across: &[Stroke], end: fn(&Stroke) -> f32) -> Vec<Stroke> {
    let mut ends = Vec::from_iter(down.iter().map(|rule| (end(rule), rule.at)));
    ends.retain(|&(level, at)| {
        let near = &across[across.partition_point(|rule| rule.at < level - 2.0 * SLACK)..];
        let mut near = near.iter().take_while(|rule| rule.at <= level + 2.0 * SLACK);
        !near.any(|rule| rule.covers(at, at))
    });
    ends.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut closing = Vec::new();
    for level in ends.chunk_by(|a, b| b.0 - a.0 <= SLACK / 2.0) {
        let places = level.iter().map(|&(_, at)| at);
        let from = places.clone().fold(f32::INFINITY, f32::min);
        let to = places.fold(f32::NEG_INFINITY, f32::max);
        if level.len() >= FEWEST_ENDS {
            closing.push(Stroke { at: level[0].0, from, to });
        }
    }
    closing
}

/// The two lines of a double rule become one, and so do the dots of a dotted one.
fn joined(mut strokes: Vec<Stroke>) -> Vec<Stroke> {
    strokes.sort_by(|a, b| a.at.total_cmp(&b.at));
    let mut rules = Vec::new();
    let mut rest = &mut strokes[..];
    while let Some(&Stroke { at, .. }) = rest.first() {
        let count = rest.partition_point(|stroke| stroke.at <= at + SLACK).max(1);
        let (level, after) = rest.split_at_mut(count);
        level.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut rule = level[0];
        for stroke in &level[1..] {
            if stroke.from <= rule.to + LONGEST_GAP {
                rule.to = rule.to.max(stroke.to);
            } else {
                rules.push(std::mem::replace(&mut rule, *stroke));
            }
        }
        rules.push(rule);
        rest = after;
    }
    rules.retain(|rule| rule.to - rule.from >= SHORTEST_RULE);
    rules.sort_by(|a, b| (b.to - b.from).total_cmp(&(a.to - a.from)));
    rules.truncate(MOST_RULES);
    rules.sort_by(|a, b| a.at.total_cmp(&b.at));
    rules
}
