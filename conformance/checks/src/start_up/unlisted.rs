//! Opcodes that the datasheet does not explain. Drivers that work send dozens, so each kind gets
//! one entry for a whole sequence.

use std::collections::HashSet;

use panelspec_core::Verdict;
use panelspec_core::model::Observed;
use panelspec_core::tables::Commands;

use crate::report::{Entry, Place};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Undocumented,
    /// Listed only on other pages than the one that the code has selected.
    OfAnotherPage,
    OnAnUnknownPage,
}

pub(super) struct Unlisted {
    kind: Kind,
    opcode: u8,
    place: Place,
}

impl Unlisted {
    /// A command of another page is kept apart where none was selected: that is the usual slip.
    pub(super) fn of(observed: &Observed, place: &Place) -> Option<Self> {
        let (kind, opcode) = match *observed {
            Observed::Undocumented { opcode, .. } => (Kind::Undocumented, opcode),
            Observed::WrongPage { opcode, page, .. } if page != Some(0) => {
                (Kind::OfAnotherPage, opcode)
            }
            Observed::UnknownCommand { opcode: Some(opcode), .. } => {
                (Kind::OnAnUnknownPage, opcode)
            }
            _ => return None,
        };
        Some(Self { kind, opcode, place: place.clone() })
    }
}

pub(super) fn entries(commands: &Commands, all: &[Unlisted]) -> Vec<Entry> {
    let kinds = [
        (Kind::Undocumented, Verdict::Warn, "undocumented", "the datasheet lists no command"),
        (
            Kind::OfAnotherPage,
            Verdict::Warn,
            "wrong page",
            "the page that is selected has no command",
        ),
        (Kind::OnAnUnknownPage, Verdict::Unknown, "unknown page", "the page is not known for"),
    ];
    let mut entries = Vec::new();
    for (kind, verdict, subject, statement) in kinds {
        let own: Vec<_> = all.iter().filter(|it| it.kind == kind).collect();
        let Some(first) = own.first() else { continue };
        let mut seen = HashSet::new();
        let distinct = own.iter().filter(|it| seen.insert(it.opcode));
        let opcodes: Vec<_> = distinct.map(|it| format!("{:#04X}", it.opcode)).collect();
        // Several ways through a function may pass one line.
        let sent: HashSet<_> = own.iter().map(|it| (it.opcode, it.place.file_line)).collect();
        let entry = Entry::new(verdict, subject, format!("{statement} {}", opcodes.join(", ")));
        entries.push(
            entry.citing(commands.citation()).at(first.place.clone()).repeated(sent.len() as u64),
        );
    }
    entries
}
