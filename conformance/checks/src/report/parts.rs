//! One report of several files.

use panelspec_core::{Panel, Verdict};

use super::{Entry, Group, InputError, Report};

impl Report {
    /// A report whose entries are those of `parts`.
    #[doc(hidden)]
    pub fn of_parts(check: &'static str, panel: &'static Panel, parts: Vec<Self>) -> Self {
        Self { parts, ..Self::new(check, panel) }
    }

    /// The part that stands for a file that could not be used.
    #[doc(hidden)]
    pub fn of_error(
        check: &'static str,
        panel: &'static Panel,
        input: String,
        error: InputError,
    ) -> Self {
        let error = error.in_file(&input);
        let entry = Entry::new(Verdict::Unknown, "cannot be used", error.to_string());
        let mut group = Group::default();
        group.entries.push(entry.about_the_input());
        let mut report = Self::new(check, panel);
        report.input = Some(input);
        report.groups.push(group);
        report.error = Some(error);
        report
    }

    /// Why the input could not be used, if this is such a part.
    #[doc(hidden)]
    pub fn error(&self) -> Option<&InputError> {
        self.error.as_ref()
    }
}
