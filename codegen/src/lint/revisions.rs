//! The record of revision agrees with the cover and with itself.

use super::{Faults, Rule};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let panel = reading.panel;
    let id = |version| format!("revisions.{version}");
    let dated: Vec<_> = panel.revisions.iter().filter(|entry| !entry.date.is_empty()).collect();
    // A record may run either way, so only a change of direction is a mistake.
    let is_rising = dated.first().map(|first| first.date) <= dated.last().map(|last| last.date);
    for (before, after) in dated.iter().zip(dated.iter().skip(1)) {
        if before.date != after.date && (before.date < after.date) != is_rising {
            let message = format!(
                "version {} of {} is out of order with version {} of {}",
                after.version, after.date, before.version, before.date
            );
            faults.add(Rule::Revision, [id(after.version), id(before.version)], message);
        }
    }
    for entry in dated.iter().filter(|entry| !panel.date.is_empty() && entry.date > panel.date) {
        let message = format!(
            "version {} is dated {}, after the datasheet's own {}",
            entry.version, entry.date, panel.date
        );
        faults.add(Rule::Revision, [id(entry.version), "panel".into()], message);
    }
    let mut versions = panel.revisions.iter().map(|entry| entry.version);
    if !panel.revisions.is_empty() && !versions.any(|version| version == panel.revision) {
        let message = format!("the record of revision has no version {}", panel.revision);
        faults.add(Rule::Revision, ["panel"], message);
    }
}
