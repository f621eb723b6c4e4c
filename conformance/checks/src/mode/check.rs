//! Chooses the modes of a file to judge, and makes the report.

use std::collections::HashSet;

use panelspec_core::tables::Measure;
use panelspec_core::{Panel, Timing, Verdict};

use super::file::{Standing, resolution};
use super::fit::Fit;
use super::unread::Unread;
use super::{ModeFile, NamedMode, facts, mend, mistakes, ranges, remarks};
use crate::input::InputError;
use crate::report::figure::{Figure, Picture};
use crate::report::{Entry, Fact, Group, Report};

/// A mode with how it fits each timing, the nearest first. There is at least one.
pub(super) struct Candidate<'a> {
    pub(super) named: &'a NamedMode,
    pub(super) fits: Vec<Fit>,
}

impl Candidate<'_> {
    pub(super) fn has_resolution(&self) -> bool {
        self.fits[0].has_resolution()
    }

    fn is_in_use(&self) -> bool {
        self.has_resolution() && self.named.standing != Standing::Disabled
    }
}

/// Judges the modes of the panel's resolution, and lists the others as skipped. If none has it,
/// that is a failure. Without `timing`, each mode is held against the timing nearest to it.
/// What [`ModeFile::ensure_read`] refuses is a failure too.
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
    let any_fits = candidates.iter().any(Candidate::has_resolution);
    let any_in_use = candidates.iter().any(Candidate::is_in_use);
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
        if candidate.has_resolution() && any_in_use && !candidate.is_in_use() {
            report.skipped.push(Fact::new(title(named), "disabled"));
        } else if candidate.has_resolution() || !any_fits && is_telling() {
            report.groups.push(group(panel, candidate, timing.is_none()));
        } else {
            report.skipped.push(Fact::new(title(named), format!("{size} is another resolution")));
        }
    }
    for unread in &file.unread {
        let (name, error) = (&unread.name, &unread.error);
        match excuse(unread, timings(panel, &timing), any_in_use) {
            Some(why) => {
                report.skipped.push(Fact::new(name, format!("{why}, and is not read: {error}")));
            }
            None => general.entries.push(Entry::new(Verdict::Fail, name, error.to_string())),
        }
    }
    general.entries.extend(native_elsewhere(&candidates, &file.unread));
    report.groups.sort_by_key(|group| group.verdict() != Some(Verdict::Fail));
    if !general.entries.is_empty() {
        report.groups.insert(0, general);
    }
    report
}

impl ModeFile {
    /// The error of a mode that could not be read and may be the one for `panel`. Those that are
    /// surely not, by their size or by being disabled, are no error.
    pub fn ensure_read(
        &self,
        panel: &Panel,
        timing: Option<&'static Timing>,
    ) -> Result<(), InputError> {
        if self.unread.is_empty() {
            return Ok(());
        }
        let any_in_use = candidates(panel, self, timing).iter().any(Candidate::is_in_use);
        let matters = |it: &&Unread| excuse(it, timings(panel, &timing), any_in_use).is_none();
        self.unread.iter().find(matters).map_or(Ok(()), |unread| Err(unread.error.clone()))
    }
}

/// Why it does not matter that a mode could not be read.
fn excuse(unread: &Unread, timings: &[&'static Timing], any_in_use: bool) -> Option<String> {
    if !timings.iter().any(|timing| unread.may_fit(timing)) {
        return Some(format!("{} is another resolution", unread.resolution()));
    }
    (any_in_use && unread.standing == Standing::Disabled).then(|| "it is disabled".to_owned())
}

fn timings<'a>(panel: &Panel, named: &'a Option<&'static Timing>) -> &'a [&'static Timing] {
    if named.is_some() { named.as_slice() } else { panel.timings }
}

pub(super) fn candidates<'a>(
    panel: &Panel,
    file: &'a ModeFile,
    timing: Option<&'static Timing>,
) -> Vec<Candidate<'a>> {
    let timings = timings(panel, &timing);
    let candidate = |named| {
        let mut fits: Vec<_> = timings.iter().map(|timing| Fit::new(timing, named)).collect();
        fits.sort_by_cached_key(Fit::rank);
        (!fits.is_empty()).then_some(Candidate { named, fits })
    };
    file.modes.iter().filter_map(candidate).collect()
}

pub(super) fn listed(items: impl Iterator<Item = String>) -> String {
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

pub(super) fn no_resolution(any: &Candidate, file: &ModeFile) -> String {
    let wanted = listed(any.fits.iter().map(|fit| facts::resolution_of(fit.timing)));
    let found = file.modes.iter().map(|named| resolution(named.mode));
    let found = listed(found.chain(file.unread.iter().map(Unread::resolution)));
    format!("no mode has the panel's resolution of {wanted}; found {found}")
}

/// A driver takes the native mode, so it is no good that only its sibling fits.
fn native_elsewhere(candidates: &[Candidate], unread: &[Unread]) -> Option<Entry> {
    let list = |name: &str| name.rsplit_once('/').map(|(list, _)| list.to_owned());
    let (fitting, others): (Vec<_>, Vec<_>) = candidates.iter().partition(|it| it.has_resolution());
    let lists: HashSet<_> = fitting.into_iter().filter_map(|it| list(&it.named.name)).collect();
    let others = others.into_iter().map(|other| (&other.named.name, other.named.standing));
    let mut others = others.chain(unread.iter().map(|other| (&other.name, other.standing)));
    let (name, standing) = others.find(|(name, standing)| {
        standing.is_native() && list(name).is_some_and(|list| lists.contains(&list))
    })?;
    let message = match standing {
        Standing::First => format!("there is none, so a driver takes the first timing, {name}"),
        _ => format!("it selects {name}"),
    };
    Some(Entry::new(Verdict::Warn, "native-mode", message + ", which has another resolution"))
}

pub(super) fn title(named: &NamedMode) -> String {
    let standing = match named.standing {
        Standing::Native => " (native)",
        Standing::First => " (native, as the first of a list with no native-mode)",
        Standing::Preferred => " (preferred)",
        Standing::Listed => "",
        Standing::Disabled => " (disabled)",
    };
    format!("{}{standing}", named.name)
}

fn group(panel: &'static Panel, Candidate { named, fits }: &Candidate, was_chosen: bool) -> Group {
    let fit = fits[0];
    let mut group = Group::new(title(named));
    group.facts = facts::facts(fit);
    if was_chosen && fits.len() > 1 {
        group.facts.extend(facts::other_timings(fits));
    }
    group.facts.extend(mistakes::likely(fit).map(|cause| Fact::new("likely cause", cause)));
    let is_one_port = mistakes::is_one_port(fit);
    for finding in fit.findings() {
        let mut entry = Entry::from(finding);
        entry.advice = match finding.verdict {
            Verdict::Pass => None,
            Verdict::Unknown => facts::how_to_know(fit, finding.row).map(str::to_owned),
            // Mending row by row would lead away from the one change that is needed.
            Verdict::Fail if is_one_port => Some(mistakes::one_port_mend(fit)),
            Verdict::Warn | Verdict::Fail => mend::row(fit, finding.row),
        };
        group.entries.push(entry);
    }
    if fit.has_unknown_scan() {
        let message = "the mode is interlaced, and the datasheet describes only progressive video";
        let entry = Entry::new(Verdict::Fail, Measure::Scan.name(), message);
        group.entries.push(entry.citing(fit.timing.source).advising(mend::scan(fit)));
    }
    group.entries.extend(named.warnings.iter().cloned());
    group.notes.clone_from(&named.notes);
    ranges::judge(fit, named, &mut group);
    remarks::clock_edge(panel, fit, named, &mut group);
    group.notes.extend(remarks::notes(panel, fit, named));
    if !is_one_port && fit.verdict() == Verdict::Fail {
        group.notes.extend(mend::whole(fit));
    }
    if fit.has_clock {
        let caption = fit.mode.to_string();
        group.figures.push(Figure { caption, picture: Picture::Timing(fit.mode) });
    }
    group
}
