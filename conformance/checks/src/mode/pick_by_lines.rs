//! The one mode of a file for a controller, which has no timing to pick it by.

use panelspec_core::Mode;

use super::file::{ModeFile, NamedMode};
use super::selection::{listed, title};
use crate::input::{Account, InputError};

impl ModeFile {
    /// The native or preferred mode, of those with so many `lines` if any has. With it come its
    /// title, if the file has several, and what the reader doubted.
    pub(crate) fn picked_by_lines(
        &self,
        lines: Option<i64>,
    ) -> Result<(Mode, Option<String>, Account), InputError> {
        let fits = |named: &&NamedMode| Some(named.mode.vertical.active.into()) == lines;
        let mut candidates: Vec<_> = self.modes.iter().filter(fits).collect();
        if candidates.is_empty() {
            if let Some(unread) = self.unread.first() {
                return Err(unread.error.clone());
            }
            candidates.extend(&self.modes);
        }
        let first = candidates.iter().copied().min_by_key(|named| named.standing);
        let first = first.ok_or_else(|| InputError::new("there is no mode"))?;
        candidates.retain(|other| other.standing.is_level_with(first.standing));
        if candidates.iter().any(|other| other.mode != first.mode) {
            let names = listed(candidates.iter().map(|named| format!("({})", named.name)));
            return Err(InputError::new(format!(
                "the file singles out none of {names}; give a file with the one that is sent"
            )));
        }
        if !first.has_clock {
            return Err(InputError::new(format!("{} does not state its clock", first.name)));
        }
        let mut account = self.account.clone();
        account.merge(&first.account);
        for obstacle in &first.obstacles {
            account.unjudged(&obstacle.subject, &obstacle.message);
        }
        Ok((first.mode, (self.modes.len() > 1).then(|| title(first)), account))
    }
}
