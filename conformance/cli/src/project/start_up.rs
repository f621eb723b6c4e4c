//! Judges a project's modes together with the start-up code that serves them.

use std::path::Path;

use panelspec_conformance::mode::ModeFile;
use panelspec_conformance::project::{Served, add_other_mode, drop_repeats};
use panelspec_conformance::report::{InputError, Report};
use panelspec_core::{Timing, Verdict};

use super::entry::Entry;
use super::parts::Parts;
use super::pattern::identity;
use crate::checks::{Part, mode, writes};
use crate::files::Source;

/// What `mode` is, for code that serves none.
const NO_MODE: &str = "none";

struct ModeInput {
    source: Source,
    options: mode::Options,
    modes: Result<ModeFile, InputError>,
    /// Whether any code has been held against it.
    is_served: bool,
    /// The timings that such code selects, each with the first file that does.
    selected: Vec<(&'static Timing, String)>,
    /// Why code could not be held against it.
    obstacle: Option<InputError>,
}

struct CodeInput {
    source: Source,
    /// The indices of the modes that it serves.
    serves: Vec<usize>,
    report: Result<Report, InputError>,
}

pub(super) fn check(
    part: &Part,
    mode_entries: &[Entry<mode::Options>],
    code_entries: &[Entry<writes::Options>],
    parts: &mut Parts,
) {
    let mut modes = Vec::new();
    for (source, options) in parts.sources("mode", mode_entries) {
        modes.push(ModeInput::read(part, source, options.clone()));
    }
    let listed = modes.len();
    let mut codes = Vec::new();
    for (source, options) in parts.sources("writes", code_entries) {
        let serves = match options.mode.as_ref().map(Source::as_written) {
            Some(path) if path == Path::new(NO_MODE) => Vec::new(),
            Some(path) => modes_at(path, part, options, &mut modes),
            None if options.power_off => Vec::new(),
            None => Vec::from_iter(0..listed),
        };
        let report = check_code(part, &source, options, &serves, &mut modes);
        codes.push(CodeInput { source, serves, report });
    }

    for (index, mode) in modes.iter().enumerate() {
        let reports = match mode.check(part) {
            Ok(reports) => reports,
            Err(error) => {
                parts.add_error("mode", mode.source.name(), error);
                continue;
            }
        };
        // Of a mode that fails as a whole, such as one of another size, that says it all.
        let is_unfit = reports
            .iter()
            .flat_map(Report::entries)
            .any(|entry| entry.verdict == Verdict::Fail && entry.finding.is_none());
        for report in reports {
            for code in codes.iter_mut().filter(|code| code.serves.contains(&index)) {
                if let Ok(of_code) = &mut code.report {
                    drop_repeats(of_code, &report);
                }
            }
            parts.add_report(report, [&mode.source]);
        }
        if let Some(error) = mode.obstacle.as_ref().filter(|_| !is_unfit) {
            parts.add_error("writes", mode.source.name(), error.clone());
        }
    }
    for CodeInput { source, serves, report } in codes {
        let of_modes = serves.iter().map(|&index| &modes[index].source);
        match report {
            Ok(report) => parts.add_report(report, of_modes.chain([&source])),
            Err(error) => parts.add_error("writes", source.name(), error),
        }
    }
}

/// The modes of the file at `path`. If the project does not list it, it is added.
fn modes_at(
    path: &Path,
    part: &Part,
    code: &writes::Options,
    modes: &mut Vec<ModeInput>,
) -> Vec<usize> {
    let is_it = |mode: &ModeInput| identity(mode.source.as_written()) == identity(path);
    if !modes.iter().any(is_it) {
        modes.push(ModeInput::read(part, Source::of_file(path), code.of_mode()));
    }
    (0..modes.len()).filter(|&index| is_it(&modes[index])).collect()
}

/// The report on one file of code, held against each mode that it `serves` and that can be read.
fn check_code(
    part: &Part,
    source: &Source,
    options: &writes::Options,
    serves: &[usize],
    modes: &mut [ModeInput],
) -> Result<Report, InputError> {
    let panel = options.panel(part)?;
    let sent = options.read(panel, source)?;
    let mut report: Option<Report> = None;
    for &index in serves {
        let mode = &mut modes[index];
        let Ok(file) = &mode.modes else { continue };
        let timing = options.timing(part, panel, mode.options.timing.as_deref())?;
        let served = match sent.serve(panel, file, &mode.source, timing) {
            Ok(served) => served,
            Err(error) => {
                mode.obstacle = Some(error);
                continue;
            }
        };
        mode.note(&served, source);
        match &mut report {
            Some(first) => add_other_mode(first, served.report),
            None => report = Some(served.report),
        }
    }
    let mut report = report.map_or_else(|| sent.check(panel), Ok)?;
    source.name_in(&mut report);
    Ok(report)
}

impl ModeInput {
    fn read(part: &Part, source: Source, options: mode::Options) -> Self {
        let modes = options.target(part).and_then(|(panel, _)| options.read(panel, &source));
        Self { source, options, modes, is_served: false, selected: Vec::new(), obstacle: None }
    }

    fn note(&mut self, served: &Served, code: &Source) {
        self.is_served = true;
        for &timing in &served.timings {
            if self.selected.iter().all(|(known, _)| known.name != timing.name) {
                self.selected.push((timing, code.name()));
            }
        }
    }

    /// A report for each timing that it is sent under.
    fn check(&self, part: &Part) -> Result<Vec<Report>, InputError> {
        let modes = self.modes.as_ref().map_err(Clone::clone)?;
        let (panel, named) = self.options.target(part)?;
        // A controller with no timings has its limits on a mode judged with its commands.
        if self.is_served && panel.timings.is_empty() {
            return Ok(Vec::new());
        }
        let mut reports = Vec::new();
        for (timing, code) in &self.selected {
            // The code may have been judged under other conditions.
            let timing = panel.timing(timing.name).unwrap_or(timing);
            let mut report = Served::check_mode(panel, modes, timing, code);
            self.source.name_in(&mut report);
            reports.push(report);
        }
        let is_selected = |own: &Timing| self.selected.iter().any(|(it, _)| it.name == own.name);
        let has_own_timing = self.options.timing.is_some() && !named.is_some_and(is_selected);
        if reports.is_empty() || has_own_timing {
            reports.push(self.options.check_modes(part, &self.source, modes)?);
        }
        Ok(reports)
    }
}
