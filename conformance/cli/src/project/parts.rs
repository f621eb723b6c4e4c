//! The reports of a project's files, as they come in.

use panelspec_conformance::report::{InputError, Report};
use panelspec_core::Panel;

use super::entry::Entry;
use super::pattern;
use super::team::Team;
use crate::files::Source;

pub(super) struct Parts<'a> {
    /// The name of the project file.
    project: &'a str,
    panel: &'static Panel,
    team: Team,
    reports: Vec<Report>,
}

impl<'a> Parts<'a> {
    pub(super) fn new(project: &'a str, panel: &'static Panel, team: Team) -> Self {
        Self { project, panel, team, reports: Vec::new() }
    }

    /// Each file of `entries`, with its options. A pattern that matches none becomes a part.
    pub(super) fn sources<'e, O>(
        &mut self,
        check: &'static str,
        entries: &'e [Entry<O>],
    ) -> Vec<(Source, &'e O)> {
        let mut sources = Vec::new();
        for entry in entries {
            let paths = pattern::expand(&entry.patterns, |pattern, error| {
                self.add_error(check, pattern.text().to_owned(), error.in_file(self.project));
            });
            sources.extend(paths.iter().map(|path| (Source::of_file(path), &entry.options)));
        }
        sources
    }

    pub(super) fn add(
        &mut self,
        check: &'static str,
        source: &Source,
        checked: Result<Report, InputError>,
    ) {
        match checked {
            Ok(report) => self.add_report(report, [source]),
            Err(error) => self.add_error(check, source.name(), error),
        }
    }

    /// Adds a report to which the waivers for any of `sources` apply.
    pub(super) fn add_report<'s>(
        &mut self,
        mut report: Report,
        sources: impl IntoIterator<Item = &'s Source>,
    ) {
        self.team.apply(&mut report, sources);
        self.reports.push(report);
    }

    pub(super) fn add_error(&mut self, check: &'static str, input: String, error: InputError) {
        let part = Report::of_error(check, self.panel, input, error);
        if self.reports.iter().all(|earlier| earlier.error() != part.error()) {
            self.reports.push(part);
        }
    }

    pub(super) fn into_report(mut self) -> Report {
        for (pattern, error) in std::mem::take(&mut self.team.unmatched) {
            self.add_error("waiver", pattern, error.in_file(self.project));
        }
        let mut report = Report::of_parts("project", self.panel, self.reports);
        report.input = Some(self.project.to_owned());
        // A file that could not be used may be the one that needs a waiver.
        if report.parts.iter().all(|part| part.error().is_none()) {
            report.groups.extend(self.team.stale_waivers());
        }
        report
    }
}
