//! The one mode of a file that a driver would send.

use panelspec_core::tables::Edge;
use panelspec_core::{Mode, Panel, Timing, Verdict};

use super::file::ModeFile;
use super::selection::{Candidate, candidates, listed, no_resolution, title};
use crate::input::{Account, InputError};
use crate::report::Entry;

pub(crate) struct Picked {
    pub(crate) mode: Mode,
    /// The mode as the file has it, which may round the clock.
    stated: Mode,
    pub(crate) timing: &'static Timing,
    /// The clock edge that the mode expects the panel to sample on, if it says.
    pub(crate) sampling_edge: Option<Edge>,
    /// Which mode it is, if the file has several.
    pub(crate) title: Option<String>,
    /// What the reader doubted or left unjudged, of the mode and of its file.
    pub(crate) account: Account,
}

impl ModeFile {
    /// The mode that a driver would send to `panel`, with its timing: of those of the panel's
    /// resolution the native or preferred one. It is an error if that leaves different modes.
    pub fn pick(
        &self,
        panel: &'static Panel,
        timing: Option<&'static Timing>,
    ) -> Result<(Mode, &'static Timing), InputError> {
        self.picked(panel, timing).map(|picked| (picked.mode, picked.timing))
    }

    /// This file, where the mode that is picked has its registers set by the file `code`.
    pub(crate) fn served_by(&self, panel: &Panel, timing: &'static Timing, code: &str) -> Self {
        let mut file = self.clone();
        let Ok(picked) = self.picked(panel, Some(timing)) else { return file };
        for named in &mut file.modes {
            if named.mode == picked.stated && named.sampling_edge == picked.sampling_edge {
                named.is_served = true;
                named.notes.push(format!("the registers that it needs are judged with {code}"));
            }
        }
        file
    }

    /// Whether `entry` words something that the reader of this file doubted or left unjudged.
    pub(crate) fn has_remarked(&self, entry: &Entry) -> bool {
        let accounts = self.modes.iter().map(|named| &named.account).chain([&self.account]);
        let mut remarks = accounts.flat_map(Account::remarks);
        remarks.any(|remark| remark.subject == entry.subject && remark.reason == entry.message)
    }

    pub(crate) fn picked(
        &self,
        panel: &Panel,
        timing: Option<&'static Timing>,
    ) -> Result<Picked, InputError> {
        self.ensure_read(panel, timing)?;
        let candidates = candidates(panel, self, timing);
        let any = candidates.first().ok_or_else(|| InputError::new("the spec has no timings"))?;
        let fitting = || candidates.iter().filter(|it| it.has_resolution());
        let first = fitting().min_by_key(|it| it.named.standing);
        let first = first.ok_or_else(|| InputError::new(no_resolution(any, self)))?;
        let (named, fit) = (first.named, first.fits[0]);
        let equals = || fitting().filter(|it| it.named.standing.is_level_with(named.standing));
        let signal = |it: &Candidate| (it.named.mode(), it.named.sampling_edge);
        if equals().any(|other| signal(other) != signal(first)) {
            let names = listed(equals().map(|it| format!("({})", it.named.name)));
            return Err(InputError::new(format!(
                "several modes have the panel's resolution, and the file singles out none: \
                 {names}; give a file with the one that is sent"
            )));
        }
        if !named.has_clock {
            return Err(InputError::new(format!("{} does not state its clock", named.name)));
        }
        let mut account = self.account.clone();
        account.merge(&named.account);
        for obstacle in &named.obstacles {
            if obstacle.verdict == Verdict::Fail {
                let cause = format!("{} is not sent: {}", named.name, obstacle.message);
                return Err(InputError::new(cause));
            }
            account.unjudged(&obstacle.subject, &obstacle.message);
        }
        Ok(Picked {
            account,
            mode: fit.mode,
            stated: named.mode,
            timing: fit.timing,
            sampling_edge: named.sampling_edge,
            title: (self.modes.len() > 1).then(|| title(named)),
        })
    }
}
