//! Joins strokes into the rules of tables.

use super::marks::{Stroke, Strokes};

/// How far apart two things may be drawn and still be meant to meet.
pub(super) const SLACK: f32 = 2.0;
/// The longest gap of a dotted rule.
const LONGEST_GAP: f32 = 3.5;
const SHORTEST_RULE: f32 = 5.0;
/// A page with more rules in one direction is a drawing. Its longest are kept.
const MOST_RULES: usize = 1_500;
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
        Self { across, down, page_height }
    }

    pub(super) fn is_frame(&self, down: usize) -> bool {
        self.down[down].to - self.down[down].from > FRAME_SHARE * self.page_height
    }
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
