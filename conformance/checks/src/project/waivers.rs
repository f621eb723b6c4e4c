//! Deviations that a team knows of and accepts.

use panelspec_core::{Cause, Finding, Quantity, Ratio, Verdict};

use super::bounds::{Bounds, End};
use super::rows::RowName;
use crate::report::{Entry, Group, Report};

/// Keeps the findings on one row from failing.
#[derive(Clone, Debug)]
pub struct Waiver {
    name: RowName,
    /// How far a value may go. With one end alone, the other stays where the datasheet has it.
    bounds: Bounds,
    reason: String,
    /// The line of the project file.
    line: usize,
    use_so_far: Use,
}

/// The most that a waiver has had to do with any entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    NoEntry,
    OnlyPasses,
    Needed,
}

impl Waiver {
    /// A waiver that is written on `line` of the project file.
    pub fn new(name: RowName, bounds: Bounds, reason: String, line: usize) -> Self {
        Self { name, bounds, reason, line, use_so_far: Use::NoEntry }
    }

    /// Waives the entries of `report` that it covers, and says of others on its row why it does not.
    pub fn apply(&mut self, report: &mut Report) {
        for entry in report.groups.iter_mut().flat_map(|group| &mut group.entries) {
            let Some(finding) = entry.finding.filter(|it| self.name.covers(it.row)) else {
                continue;
            };
            if entry.verdict == Verdict::Pass {
                self.use_so_far = self.use_so_far.max(Use::OnlyPasses);
                continue;
            }
            self.use_so_far = Use::Needed;
            if entry.waiver.is_some() {
                continue;
            }
            match self.objection(entry, &finding) {
                None => entry.waiver = Some(self.reason.clone()),
                Some(objection) => {
                    let joint = if entry.message.is_empty() { "" } else { "; " };
                    entry.message += &format!("{joint}not waived, as {objection}");
                }
            }
        }
    }

    /// Why the bounds do not cover `entry`, if they do not.
    fn objection(&self, entry: &Entry, finding: &Finding) -> Option<String> {
        if self.bounds.is_empty() {
            return None;
        }
        let Some(values) = entry.known_extent() else {
            return Some("the waiver has a bound, and not every value is known".to_owned());
        };
        let row = finding.row;
        for (end, value, printed) in
            [(End::Min, values.down_to, finding.min), (End::Max, values.up_to, finding.max)]
        {
            let which = end.name();
            let reached = Quantity::new(value, row.unit);
            if let Some(bound) = self.bounds.get(end, row) {
                if end.excludes(bound, value) {
                    let bound = Quantity::new(bound, row.unit);
                    return Some(format!("{reached} is beyond the waiver's {which} of {bound}"));
                }
                continue;
            }
            let printed = if row.limits.has_range() { printed } else { finding.typ };
            // A value that is too coarse to judge is so at the limit that it is nearest to.
            let is_in_doubt =
                finding.cause == Cause::TooCoarse && nearest_end(finding, value) == Some(end);
            if is_in_doubt || printed.is_some_and(|printed| end.excludes(printed, value)) {
                return Some(format!("the waiver has no {which} that admits {reached}"));
            }
        }
        None
    }
}

fn nearest_end(finding: &Finding, value: Ratio) -> Option<End> {
    match (finding.min, finding.max) {
        (Some(min), Some(max)) if value.checked_sub(min)? <= max.checked_sub(value)? => {
            Some(End::Min)
        }
        (Some(_), None) => Some(End::Min),
        (_, Some(_)) => Some(End::Max),
        (None, None) => None,
    }
}

/// A warning for each of `waivers` that no entry has needed.
pub fn stale_waivers<'a>(waivers: impl IntoIterator<Item = &'a Waiver>) -> Option<Group> {
    let mut group = Group::new("Waivers that no longer apply");
    for waiver in waivers {
        let why = match waiver.use_so_far {
            Use::Needed => continue,
            Use::OnlyPasses => "the row passes",
            Use::NoEntry => "no file has a verdict on the row",
        };
        let subject = format!("waiver of {}", waiver.name.row().id);
        let mut entry = Entry::new(Verdict::Warn, subject, why).advising("remove the waiver");
        entry.place.file_line = Some(waiver.line);
        group.entries.push(entry.about_the_input());
    }
    (!group.entries.is_empty()).then_some(group)
}
