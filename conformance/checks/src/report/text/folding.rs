//! What a long report says in place of a run of like entries.

use std::collections::HashSet;

use panelspec_core::Verdict;

use super::page::{INDENT, Page};
use crate::report::causes::Run;
use crate::report::{Entry, Group, Report};

/// A report with at most this many verdicts stays whole.
const MOST_IN_SHORT_REPORT: usize = 14;

/// How many entries of a group make a run, and how many words or commands.
const FEWEST_ENTRIES: usize = 6;
pub(super) const FEWEST_STEPS: usize = 4;

/// How many passes a fold names.
const MOST_NAMED: usize = 16;

pub(super) fn is_long(report: &Report) -> bool {
    report.entries().nth(MOST_IN_SHORT_REPORT).is_some()
}

fn is_plain_pass(entry: &Entry) -> bool {
    entry.verdict == Verdict::Pass
        && entry.waiver.is_none()
        && entry.advice.is_none()
        && !entry.is_team_limit
}

/// Whether it is a word or a command with nothing to say but that it passes.
pub(super) fn is_plain_step(group: &Group) -> bool {
    let passes = !group.entries.is_empty() && group.entries.iter().all(is_plain_pass);
    group.is_step && group.notes.is_empty() && passes
}

/// Takes the passes out of `entries`, if they are enough to fold.
pub(super) fn take_passes<'a>(entries: &mut Vec<&'a Entry>) -> Vec<&'a Entry> {
    if entries.iter().filter(|entry| is_plain_pass(entry)).count() < FEWEST_ENTRIES {
        return Vec::new();
    }
    entries.extract_if(.., |entry| is_plain_pass(entry)).collect()
}

/// One paragraph for all of `entries`, with their values and the footnotes that they rest on.
pub(super) fn passes(page: &mut Page, entries: &[&Entry], standing_width: usize) {
    let Some(first) = entries.first() else { return };
    let mut names = distinct(entries.iter().map(|entry| match entry.amount() {
        Some(amount) => format!("{} {amount}", entry.short_subject()),
        None => entry.subject.clone(),
    }));
    if names.len() > MOST_NAMED {
        names.truncate(MOST_NAMED);
        names.push("and more".to_owned());
    }
    let footnotes = distinct(entries.iter().flat_map(|entry| page.footnotes_of(entry)));
    let text = format!("{} in all: {}{}", entries.len(), names.join("; "), cited(&footnotes, ", "));
    page.verdict(first, standing_width, &text);
    page.has_folded = true;
}

/// The first and the last title of a run of plain steps, and their passes.
pub(super) fn steps(page: &mut Page, groups: &[Group]) {
    let [first, between @ .., last] = groups else { return };
    page.heading(&first.title);
    page.indented(INDENT.len(), &format!("... {} more, up to", between.len()));
    page.title(&last.title);
    let entries = Vec::from_iter(groups.iter().flat_map(|group| &group.entries));
    passes(page, &entries, Verdict::Pass.name().len());
}

/// Whether it is a long run of unknowns with no value or place, which their names tell as well.
pub(super) fn is_only_names(run: &Run) -> bool {
    let is_bare = |entry: &&Entry| {
        entry.verdict == Verdict::Unknown
            && entry.amount().is_none()
            && entry.occurrence().is_empty()
    };
    run.entries.len() >= FEWEST_ENTRIES && run.entries.iter().all(is_bare)
}

/// The cause of a run, and the name of each of its entries.
pub(super) fn names(page: &mut Page, run: &Run, standing_width: usize) {
    let text = format!("{} in all: {}", run.entries.len(), run.cause.unwrap_or_default());
    page.verdict(run.entries[0], standing_width, &text);
    let names = Vec::from_iter(run.entries.iter().map(|entry| entry.subject.as_str()));
    let mut citations = distinct(run.entries.iter().map(|entry| entry.citation()));
    citations.extend(distinct(run.entries.iter().flat_map(|entry| page.footnotes_of(entry))));
    let text = format!("{}{}", names.join("; "), cited(&citations, "; "));
    page.indented(INDENT.len() + standing_width + 4, &text);
    page.has_folded = true;
}

fn cited(citations: &[String], joint: &str) -> String {
    if citations.is_empty() { String::new() } else { format!(" [{}]", citations.join(joint)) }
}

fn distinct(texts: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen = HashSet::new();
    texts.filter(|text| !text.is_empty() && seen.insert(text.clone())).collect()
}
