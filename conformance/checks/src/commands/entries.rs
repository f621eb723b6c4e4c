//! The findings of the judge as entries of a report, each with what it rests on.

use panelspec_core::Verdict;
use panelspec_core::model::{CommandFinding, Observed};

use crate::report::Entry;

pub(crate) fn entry_of(found: &CommandFinding) -> Entry {
    let statement = found.statement().to_string();
    let mut entry = Entry::new(found.verdict, found.about.name().replace('_', " "), &statement);
    entry = match found.command() {
        Some(command) => entry.citing(command.citation()),
        None => entry.citing(found.source()),
    };
    entry = match found.about {
        Observed::Wait { finding, .. } | Observed::OutOfRange { finding, .. } => {
            Entry::from(finding).saying(statement)
        }
        Observed::Unordered { wait } => {
            entry.citing(wait.row.citation()).resting_on(wait.row.errata)
        }
        Observed::MissingSetting { requirement, .. }
        | Observed::MissingCommand { requirement, .. } => {
            entry.citing(requirement.citation()).resting_on(requirement.errata)
        }
        Observed::Forbidden { field, .. } | Observed::UndefinedCode { field, .. } => {
            entry.resting_on(field.errata)
        }
        Observed::FixedBits { parameter, .. } => entry.resting_on(parameter.register.errata),
        Observed::WrongPage { .. } => {
            entry.advising("select that page first, if this is the command meant")
        }
        _ => match found.command() {
            Some(command) if found.verdict != Verdict::Pass => entry.resting_on(command.errata),
            _ => entry,
        },
    };
    entry.inferring(found.inferred())
}
