//! Gathers the entries of a group that have one cause, so that it is said once.

use std::collections::HashMap;

use panelspec_core::{Cause, Verdict};

use super::{Entry, Obstacle};

/// Entries that follow each other in a report.
pub(super) struct Run<'a> {
    pub(super) entries: Vec<&'a Entry>,
    /// What they share, if they are several. It stands for the message of each.
    pub(super) cause: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reason<'a> {
    Obstacle(Obstacle),
    /// The words for the cause of a finding that has no message.
    Finding(&'a str),
    /// A message with no cause behind it. A reader has no more use for its repeats.
    Message(&'a str),
}

impl<'a> Reason<'a> {
    fn of(entry: &'a Entry) -> Option<Self> {
        if entry.verdict == Verdict::Pass || entry.waiver.is_some() || entry.is_team_limit {
            return None;
        }
        if let Some(obstacle) = entry.obstacle {
            return Some(Self::Obstacle(obstacle));
        }
        if !entry.message.is_empty() {
            return Some(Self::Message(&entry.message));
        }
        Some(Self::Finding(match entry.finding?.cause {
            Cause::NotMeasured => "not measured",
            Cause::NoLimit => "the datasheet prints no limit",
            Cause::MissingInput => "the limit depends on a value not given",
            Cause::NotChosen => "the verdict depends on a condition that was not chosen",
            Cause::NoRowHolds => "no row holds under the chosen conditions",
            _ => return None,
        }))
    }

    fn words(self) -> &'a str {
        match self {
            Self::Obstacle(obstacle) => obstacle.words(),
            Self::Finding(words) | Self::Message(words) => words,
        }
    }

    /// How many entries it takes to be said apart from them.
    fn fewest(self) -> usize {
        if matches!(self, Self::Obstacle(_)) { 2 } else { 3 }
    }
}

/// `entries` in their order, except that those with one cause join the first of them.
pub(super) fn runs<'a>(entries: &[&'a Entry]) -> Vec<Run<'a>> {
    let key = |entry: &'a Entry| Some((entry.verdict.name(), Reason::of(entry)?));
    let mut counts = HashMap::new();
    for key in entries.iter().copied().filter_map(key) {
        *counts.entry(key).or_insert(0) += 1;
    }
    let mut runs: Vec<Run> = Vec::new();
    let mut places = HashMap::new();
    for &entry in entries {
        let shared = key(entry).filter(|key| counts[key] >= key.1.fewest());
        let place = shared.map_or(runs.len(), |key| *places.entry(key).or_insert(runs.len()));
        match runs.get_mut(place) {
            Some(run) => run.entries.push(entry),
            None => runs.push(Run { entries: vec![entry], cause: shared.map(|key| key.1.words()) }),
        }
    }
    runs
}

impl Run<'_> {
    /// Each different advice of its entries, naming them unless it is for all.
    pub(super) fn advice(&self) -> Vec<String> {
        let mut advised: Vec<(&str, Vec<&str>)> = Vec::new();
        let mut places = HashMap::new();
        for entry in &self.entries {
            let Some(advice) = entry.advice.as_deref() else { continue };
            let place = *places.entry(advice).or_insert(advised.len());
            if place == advised.len() {
                advised.push((advice, Vec::new()));
            }
            advised[place].1.push(entry.short_subject());
        }
        let mut sentences = Vec::new();
        for (advice, subjects) in advised {
            sentences.push(match subjects.len() == self.entries.len() {
                true => advice.to_owned(),
                false => format!("{advice} (for {})", subjects.join(", ")),
            });
        }
        sentences
    }
}
