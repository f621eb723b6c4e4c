//! The ends of the ranges that a file gives its numbers.

use panelspec_core::Verdict;

use super::file::NamedMode;
use super::fit::Fit;
use crate::report::{Entry, Group};

/// Holds the ends of min/typ/max triplets against the rows, one at a time.
pub(super) fn judge(fit: Fit, named: &NamedMode, group: &mut Group) {
    if !named.ranges.is_empty() {
        group.notes.push("of each min/typ/max, the table judges the typical value".to_owned());
    }
    for &(number, ends) in &named.ranges {
        for (end, value) in ["minimum", "maximum"].into_iter().zip(ends) {
            let varied = fit.with(number.set(fit.mode, value));
            let new =
                || varied.failures().filter(|new| fit.judge(new.row).verdict != Verdict::Fail);
            let subject = format!("{} at its {end} of {}", number.name(), number.show(varied.mode));
            // A range that another number can make up for is no mistake.
            if let Some(finding) = new().find(|finding| finding.row.is(number.measure())) {
                let entry = Entry::new(Verdict::Warn, subject, "the datasheet does not allow it");
                group.entries.push(entry.citing(finding.row.citation()));
            } else if let Some(finding) = new().next() {
                group.notes.push(format!("with the {subject} and the rest typical, {finding}"));
            }
        }
    }
}
