//! Chooses the modes of a file to judge, and makes the report.

use panelspec_core::tables::{Edge, Measure};
use panelspec_core::{Mode, Panel, Timing, Verdict};

use super::file::{Standing, resolution};
use super::fit::Fit;
use super::{ModeFile, NamedMode, mend, mistakes, remarks};
use crate::input::InputError;
use crate::report::figure::{Figure, Picture};
use crate::report::{Entry, Fact, Group, Report};

/// A mode with how it fits each timing, the nearest first. There is at least one.
struct Candidate<'a> {
    named: &'a NamedMode,
    fits: Vec<Fit>,
}

/// Judges the modes of the panel's resolution, and lists the others as skipped. If none has it,
/// that is a failure. Without `timing`, each mode is held against the timing nearest to it.
pub fn check(panel: &'static Panel, file: &ModeFile, timing: Option<&'static Timing>) -> Report {
    let mut report = Report::new("mode", panel);
    report.facts.push(Fact::new("format", file.format));
    report.notes.clone_from(&file.notes);
    let candidates = candidates(panel, file, timing);
    if candidates.is_empty() {
        report.notes.push("the spec has no timings".to_owned());
        return report;
    }
    let mut general = Group { entries: file.warnings.clone(), ..Group::default() };
    let fitting = |candidate: &Candidate| candidate.fits[0].has_resolution();
    let is_enabled = |candidate: &Candidate| candidate.named.standing != Standing::Disabled;
    let any_fits = candidates.iter().any(fitting);
    let any_enabled =
        candidates.iter().any(|candidate| fitting(candidate) && is_enabled(candidate));
    if !any_fits {
        let message = no_resolution(&candidates[0], file);
        let source = candidates[0].fits[0].timing.source;
        let entry = Entry::new(Verdict::Fail, "resolution", message).citing(source);
        general
            .entries
            .push(entry.advising("give a mode of that size; `panelspec solve` finds one"));
    }
    for candidate in &candidates {
        let (named, size) = (candidate.named, resolution(candidate.named.mode));
        let is_telling = || candidates.len() == 1 || mistakes::is_one_port(candidate.fits[0]);
        if fitting(candidate) && any_enabled && !is_enabled(candidate) {
            report.skipped.push(Fact::new(title(named), "disabled"));
        } else if fitting(candidate) || !any_fits && is_telling() {
            report.groups.push(group(candidate, timing.is_none()));
        } else {
            report.skipped.push(Fact::new(title(named), format!("{size} is another resolution")));
        }
    }
    general.entries.extend(native_elsewhere(&candidates));
    report.groups.sort_by_key(|group| group.verdict() != Some(Verdict::Fail));
    if !general.entries.is_empty() {
        report.groups.insert(0, general);
    }
    report
}

impl ModeFile {
    /// The mode that a driver would send to `panel`, with its timing: of those of the panel's
    /// resolution the native or preferred one, or else the first.
    pub fn pick(
        &self,
        panel: &'static Panel,
        timing: Option<&'static Timing>,
    ) -> Result<(Mode, &'static Timing), InputError> {
        let (named, fit) = self.chosen(panel, timing)?;
        if !named.has_clock {
            return Err(InputError::new(format!("{} does not state its clock", named.name)));
        }
        Ok((fit.mode, fit.timing))
    }

    /// The clock edge that the picked mode expects the panel to sample on, if it says.
    pub(crate) fn sampling_edge(
        &self,
        panel: &Panel,
        timing: Option<&'static Timing>,
    ) -> Option<Edge> {
        self.chosen(panel, timing).ok()?.0.sampling_edge
    }

    fn chosen(
        &self,
        panel: &Panel,
        timing: Option<&'static Timing>,
    ) -> Result<(&NamedMode, Fit), InputError> {
        let candidates = candidates(panel, self, timing);
        let first = candidates.first().ok_or_else(|| InputError::new("the spec has no timings"))?;
        let fitting = candidates.iter().filter(|candidate| candidate.fits[0].has_resolution());
        let chosen = fitting.min_by_key(|candidate| candidate.named.standing);
        let chosen = chosen.ok_or_else(|| InputError::new(no_resolution(first, self)))?;
        Ok((chosen.named, chosen.fits[0]))
    }
}

fn candidates<'a>(
    panel: &Panel,
    file: &'a ModeFile,
    timing: Option<&'static Timing>,
) -> Vec<Candidate<'a>> {
    let timings = if timing.is_some() { timing.as_slice() } else { panel.timings };
    let candidate = |named| {
        let mut fits: Vec<_> = timings.iter().map(|timing| Fit::new(timing, named)).collect();
        fits.sort_by_cached_key(Fit::rank);
        (!fits.is_empty()).then_some(Candidate { named, fits })
    };
    file.modes.iter().filter_map(candidate).collect()
}

fn listed(items: impl Iterator<Item = String>) -> String {
    const MOST: usize = 8;
    let mut distinct = Vec::new();
    for item in items {
        if distinct.len() == MOST {
            return distinct.join(", ") + ", ...";
        }
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct.join(", ")
}

fn no_resolution(any: &Candidate, file: &ModeFile) -> String {
    let wanted = listed(any.fits.iter().map(|fit| remarks::resolution_of(fit.timing)));
    let found = listed(file.modes.iter().map(|named| resolution(named.mode)));
    format!("no mode has the panel's resolution of {wanted}; found {found}")
}

/// A driver takes the native mode, so it is no good that only its sibling fits.
fn native_elsewhere(candidates: &[Candidate]) -> Option<Entry> {
    let list = |candidate: &Candidate| {
        candidate.named.name.rsplit_once('/').map(|(list, _)| list.to_owned())
    };
    let (fitting, others): (Vec<_>, Vec<_>) =
        candidates.iter().partition(|candidate| candidate.fits[0].has_resolution());
    let lists: std::collections::HashSet<_> = fitting.into_iter().filter_map(list).collect();
    let native = others.into_iter().find(|other| {
        other.named.standing == Standing::Native && list(other).is_some_and(|l| lists.contains(&l))
    })?;
    let message = format!("it selects {}, which has another resolution", native.named.name);
    Some(Entry::new(Verdict::Warn, "native-mode", message))
}

fn title(named: &NamedMode) -> String {
    let standing = match named.standing {
        Standing::Native => " (native)",
        Standing::Preferred => " (preferred)",
        Standing::Listed => "",
        Standing::Disabled => " (disabled)",
    };
    format!("{}{standing}", named.name)
}

fn group(Candidate { named, fits }: &Candidate, was_chosen: bool) -> Group {
    let fit = fits[0];
    let mut group = Group::new(title(named));
    group.facts = remarks::facts(fit);
    if was_chosen && fits.len() > 1 {
        group.facts.extend(remarks::other_timings(fits));
    }
    group.facts.extend(mistakes::likely(fit).map(|cause| Fact::new("likely cause", cause)));
    let is_one_port = mistakes::is_one_port(fit);
    for finding in fit.findings() {
        let mut entry = Entry::from(finding);
        entry.advice = match finding.verdict {
            Verdict::Pass => None,
            Verdict::Unknown => remarks::how_to_know(fit, finding.row).map(str::to_owned),
            // Mending row by row would lead away from the one change that is needed.
            Verdict::Fail if is_one_port => Some(mistakes::one_port_mend(fit)),
            Verdict::Warn | Verdict::Fail => mend::row(fit, finding.row),
        };
        group.entries.push(entry);
    }
    if fit.has_unknown_scan() {
        let message = "the mode is interlaced, and the datasheet describes only progressive video";
        let entry = Entry::new(Verdict::Fail, Measure::Scan.name(), message);
        group.entries.push(entry.citing(fit.timing.source).advising("send progressive video"));
    }
    group.entries.extend(named.warnings.iter().cloned());
    group.notes.clone_from(&named.notes);
    remarks::ranges(fit, named, &mut group);
    group.notes.extend(remarks::notes(fit, named));
    if !is_one_port && fit.failures().count() > 0 {
        group.notes.extend(mend::whole(fit));
    }
    if fit.has_clock {
        let caption = fit.mode.to_string();
        group.figures.push(Figure { caption, picture: Picture::Timing(fit.mode) });
    }
    group
}
