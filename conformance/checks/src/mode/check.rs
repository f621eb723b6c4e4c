//! Judges the panel's modes of a file, and makes the report.

use panelspec_core::tables::Measure;
use panelspec_core::{Panel, Timing, Verdict};

use super::file::{ModeFile, resolution};
use super::selection::{self, Candidate, title};
use super::{facts, link, mend, mistakes, ranges, remarks, signals};
use crate::input::Account;
use crate::report::figure::{Figure, Picture};
use crate::report::{Entry, Fact, Group, OpenReport, Report};

/// Judges the modes of the panel's resolution, and lists the others as skipped. If none has it,
/// that is a failure. Without `timing`, each mode is held against the timing nearest to it.
/// What [`ModeFile::ensure_read`] refuses is a failure too.
pub fn check(panel: &'static Panel, file: &ModeFile, timing: Option<&'static Timing>) -> Report {
    let mut report = OpenReport::new("mode", panel);
    report.facts.push(Fact::new("format", file.format));
    report.notes.clone_from(&file.notes);
    let candidates = selection::candidates(panel, file, timing);
    if candidates.is_empty() {
        report.notes.push("the spec has no timings".to_owned());
        return report.close(&file.account);
    }
    let mut general = Group::default();
    let any_fits = candidates.iter().any(Candidate::has_resolution);
    let any_in_use = candidates.iter().any(Candidate::is_in_use);
    if !any_fits {
        let message = selection::no_resolution(&candidates[0], file);
        let source = candidates[0].fits[0].timing.citation();
        let entry = Entry::new(Verdict::Fail, "resolution", message).citing(source);
        general
            .entries
            .push(entry.advising("give a mode of that size; `panelspec solve` finds one"));
    }
    for candidate in &candidates {
        let named = candidate.named;
        let is_telling = || candidates.len() == 1 || mistakes::is_one_port(candidate.fits[0]);
        if candidate.has_resolution() && any_in_use && !candidate.is_in_use() {
            report.skipped.push(Fact::new(title(named), "disabled"));
        } else if candidate.has_resolution() || !any_fits && is_telling() {
            let mut account = named.account.clone();
            let group = group(panel, candidate, timing.is_none(), &mut account);
            report.add_group(group, &account);
        } else {
            let size = resolution(named.mode);
            report.skipped.push(Fact::new(title(named), format!("{size} is another resolution")));
        }
    }
    for unread in &file.unread {
        let name = &unread.name;
        let error = &unread.error;
        match selection::excuse(unread, selection::timings(panel, &timing), any_in_use) {
            Some(why) => {
                report.skipped.push(Fact::new(name, format!("{why}, and is not read: {error}")));
            }
            None => general.entries.push(Entry::new(Verdict::Fail, name, error.to_string())),
        }
    }
    general.entries.extend(selection::native_elsewhere(&candidates, &file.unread));
    general.entries.extend(selection::enabled_elsewhere(&candidates));
    candidates[0].named.origins.point(&mut general.entries);
    report.groups.sort_by_key(|group| group.verdict() != Some(Verdict::Fail));
    if !general.entries.is_empty() {
        report.groups.insert(0, general);
    }
    report.close(&file.account)
}

fn group(
    panel: &'static Panel,
    Candidate { named, fits }: &Candidate,
    was_chosen: bool,
    account: &mut Account,
) -> Group {
    let fit = fits[0];
    let mut group = Group::new(title(named));
    group.facts = facts::facts(fit);
    if was_chosen && fits.len() > 1 {
        group.facts.extend(facts::other_timings(fits));
    }
    group.facts.extend(mistakes::likely(fit, named).map(|cause| Fact::new("likely cause", cause)));
    let is_one_port = mistakes::is_one_port(fit);
    for finding in fit.findings() {
        let mut entry = Entry::from(finding);
        entry.advice = match finding.verdict {
            Verdict::Pass => None,
            Verdict::Unknown => entry
                .advice
                .take()
                .or_else(|| facts::how_to_know(fit, finding.row).map(str::to_owned)),
            // Mending row by row would lead away from the one change that is needed.
            Verdict::Fail if is_one_port => mistakes::one_port_mend(fit),
            Verdict::Warn | Verdict::Fail => mend::row(fit, named, finding.row),
        };
        group.entries.push(entry);
    }
    if fit.has_unknown_scan() {
        let message = "the mode is interlaced, and the datasheet describes only progressive video";
        let entry = Entry::new(Verdict::Fail, Measure::Scan.name(), message);
        group.entries.push(entry.citing(fit.timing.citation()).advising(mend::scan(fit)));
    }
    group.entries.extend(named.obstacles.iter().cloned());
    group.entries.extend(signals::judge(panel, fit, named, account));
    group.notes.clone_from(&named.notes);
    link::judge(panel, fit, &named.link, &mut group, account);
    ranges::judge(fit, named, &mut group);
    remarks::judge(panel, fit, named, was_chosen, &mut group);
    group.notes.extend(remarks::notes(fit, named));
    if !is_one_port && fit.verdict() == Verdict::Fail {
        group.notes.extend(mend::whole(panel, fit, named));
    }
    named.origins.point(&mut group.entries);
    if fit.has_clock {
        let caption = fit.mode.to_string();
        group.figures.push(Figure { caption, picture: Picture::Timing(fit.mode) });
    }
    group
}
