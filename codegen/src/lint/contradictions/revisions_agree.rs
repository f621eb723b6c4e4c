//! The record of revision agrees with the cover and with itself.

use panelspec_core::tables::Revision;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, Verbatim};
use crate::lint::subject::Subject;

phrase! {
    #[message("version {version} of {date}")]
    struct Dated { version: Verbatim, date: Name }
}

fault! {
    #[rule(Revision)]
    #[message("{after} is out of order with {before}")]
    struct OutOfOrder { after: Dated, before: Dated }
}

fault! {
    #[rule(Revision)]
    #[message("version {version} is dated {date}, after the datasheet's own {cover}")]
    struct AfterCover { version: Verbatim, date: Name, cover: Name }
}

fault! {
    #[rule(Revision)]
    #[message("the record of revision has no version {version}")]
    struct Unrecorded { version: Verbatim }
}

fn id(entry: &Revision) -> String {
    format!("revisions.{}", entry.version)
}

fn dated(entry: &Revision) -> Dated {
    Dated { version: Verbatim(entry.version), date: entry.date }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let panel = subject.panel;
    let entries: Vec<_> = panel.revisions.iter().filter(|entry| !entry.date.is_empty()).collect();
    // A record may run either way, so only a change of direction is a mistake.
    let is_rising = entries.first().map(|first| first.date) <= entries.last().map(|last| last.date);
    for (before, after) in entries.iter().zip(entries.iter().skip(1)) {
        if before.date != after.date && (before.date < after.date) != is_rising {
            let fault = OutOfOrder { after: dated(after), before: dated(before) };
            faults.add([id(after), id(before)], fault);
        }
    }
    for entry in entries.iter().filter(|entry| !panel.date.is_empty() && entry.date > panel.date) {
        let fault =
            AfterCover { version: Verbatim(entry.version), date: entry.date, cover: panel.date };
        faults.add([id(entry), "panel".into()], fault);
    }
    let is_recorded = panel.revisions.iter().any(|entry| entry.version == panel.revision);
    if !panel.revisions.is_empty() && !is_recorded {
        faults.add(["panel"], Unrecorded { version: Verbatim(panel.revision) });
    }
}
