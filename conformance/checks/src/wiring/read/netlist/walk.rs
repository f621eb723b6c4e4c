//! A walk from a net through series parts, nearest nets first.

use std::collections::HashSet;

use super::part::Role;
use super::surroundings::{Drive, Hop, Surroundings};
use crate::wiring::board::{Feed, Resistor};
use crate::wiring::limits::MOST_FOLLOWED;

/// A net that the walk has reached.
pub(super) struct Step {
    pub(super) net: usize,
    /// The step before, and the part between the two.
    pub(super) from: Option<(usize, usize)>,
    /// Whether there are only links between this and the start.
    pub(super) is_linked: bool,
    /// Whether the way rests on a guess at the order of a part's pins.
    pub(super) is_guess: bool,
    /// The largest resistor on the way.
    pub(super) resistor: Option<Resistor>,
}

pub(super) struct Walk<'a> {
    pub(super) around: &'a Surroundings<'a>,
    pub(super) steps: Vec<Step>,
    seen: HashSet<usize>,
    looked_at: usize,
}

impl Step {
    /// The last part on the way here.
    pub(super) fn part(&self) -> Option<usize> {
        self.from.map(|(_, part)| part)
    }
}

impl<'a> Walk<'a> {
    pub(super) fn new(around: &'a Surroundings<'a>, net: usize) -> Self {
        let start = Step { net, from: None, is_linked: true, is_guess: false, resistor: None };
        Self { around, steps: vec![start], seen: HashSet::from([net]), looked_at: 0 }
    }

    /// Goes on from the step `from` by those of `hops` that `is_wanted` accepts.
    pub(super) fn follow(&mut self, from: usize, hops: &[Hop], is_wanted: impl Fn(&Hop) -> bool) {
        for hop in hops {
            self.looked_at += 1;
            if self.is_cut_short() {
                return;
            }
            if !is_wanted(hop) || !self.seen.insert(hop.far.net) {
                continue;
            }
            let before = &self.steps[from];
            let is_link = matches!(self.around.role(hop.part), Role::Link | Role::Coil);
            let step = Step {
                net: hop.far.net,
                from: Some((from, hop.part)),
                is_linked: before.is_linked && is_link,
                is_guess: before.is_guess || hop.far.is_guess,
                resistor: self.around.larger(before.resistor.as_ref(), hop.part),
            };
            self.steps.push(step);
        }
    }

    pub(super) fn has_reached(&self, net: usize) -> bool {
        self.seen.contains(&net)
    }

    pub(super) fn is_cut_short(&self) -> bool {
        self.looked_at > MOST_FOLLOWED
    }

    pub(super) fn drive(&self, step: &Step) -> Option<Drive> {
        self.around.load(step.net).strongest.map(|(drive, _)| drive)
    }

    /// The indexes of the steps from the start to `end`.
    pub(super) fn path_to(&self, end: usize) -> Vec<usize> {
        let before = |&index: &usize| self.steps[index].from.map(|(from, _)| from);
        let mut path: Vec<usize> = std::iter::successors(Some(end), before).collect();
        path.reverse();
        path
    }

    /// Notes in `feed` what lies on the way to its source, which is at the step `end`.
    pub(super) fn describe_way(&self, end: usize, feed: &mut Feed) {
        let around = self.around;
        feed.resistor.clone_from(&self.steps[end].resistor);
        for index in self.path_to(end) {
            if let Some(doubt) = self.steps[index].part().and_then(|part| around.doubt_about(part))
            {
                feed.doubt.get_or_insert(doubt);
            }
        }
        if self.is_cut_short() {
            feed.doubt = Some(too_many_parts());
        }
    }
}

pub(super) fn too_many_parts() -> String {
    format!("there are more parts on its way than the limit of {MOST_FOLLOWED}")
}
