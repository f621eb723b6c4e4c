//! A mode and the start-up code that serves it.

use panelspec_core::{Panel, Timing};

use crate::input::InputError;
use crate::mode::{self, ModeFile};
use crate::report::{Entry, Group, Report};
use crate::start_up::{self, StartUpCode};
use crate::writes::{self, Writes};

/// What start-up code comes to, beside the mode that it is for.
#[derive(Debug)]
pub struct Served {
    /// The report on the code, which holds the state that it leaves against the mode.
    pub report: Report,
    /// The timings under which it did so.
    pub timings: Vec<&'static Timing>,
}

impl Served {
    /// Has what the report says of `modes` point into their file, which is called `name`.
    pub fn point_at_mode(&mut self, modes: &ModeFile, name: &str) {
        for entry in self.report.groups.iter_mut().flat_map(|group| &mut group.entries) {
            if entry.is_about_the_input && modes.has_remarked(entry) {
                entry.point_at(Some(name), entry.place.file_line);
            }
        }
    }

    /// The report on a mode whose registers the file `code` sets, and selects `timing`. It leaves
    /// out the warnings that the mode needs writes, as those writes are judged.
    pub fn check_mode(
        panel: &'static Panel,
        modes: &ModeFile,
        timing: &'static Timing,
        code: &str,
    ) -> Report {
        mode::check(panel, &modes.served_by(panel, timing, code), Some(timing))
    }
}

/// [`writes::check_with_mode`], with the timings that the words select.
pub fn serve_with_words(
    panel: &'static Panel,
    words: &Writes,
    modes: &ModeFile,
    timing: Option<&'static Timing>,
) -> Result<Served, InputError> {
    let (report, timings) = writes::check_serving(panel, words, modes, timing)?;
    Ok(Served { report, timings })
}

/// [`start_up::check_with_mode`]. Commands select no timing.
pub fn serve_with_code(
    panel: &'static Panel,
    code: &StartUpCode,
    modes: &ModeFile,
) -> Result<Served, InputError> {
    Ok(Served { report: start_up::check_with_mode(panel, code, modes)?, timings: Vec::new() })
}

/// Takes from the report on start-up code the findings that the report on its mode has too.
pub fn drop_repeats(of_code: &mut Report, of_mode: &Report) {
    let is_same = |a: &Entry, b: &Entry| match a.finding {
        Some(finding) => b.finding == Some(finding),
        None => a.is_about_the_input && a.subject == b.subject && a.message == b.message,
    };
    for group in &mut of_code.groups {
        group.entries.retain(|entry| !of_mode.entries().any(|other| is_same(entry, other)));
    }
}

/// Adds to a report on start-up code what a second one, beside another mode, says that is new.
pub fn add_other_mode(first: &mut Report, second: Report) {
    for group in second.groups {
        let mut earlier = first.groups.iter();
        if !earlier.any(|own| own.title == group.title && says_the_same(own, &group)) {
            first.groups.push(group);
        }
    }
    for skipped in second.skipped {
        if !first.skipped.contains(&skipped) {
            first.skipped.push(skipped);
        }
    }
}

fn says_the_same(a: &Group, b: &Group) -> bool {
    let of_a = a.entries.iter().map(Entry::description);
    a.facts == b.facts && of_a.eq(b.entries.iter().map(Entry::description))
}
