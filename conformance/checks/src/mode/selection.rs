//! Which modes of a file are the panel's.

use std::collections::HashSet;

use panelspec_core::tables::Measure;
use panelspec_core::{Panel, Scan, Timing, Verdict};

use super::facts;
use super::file::{ModeFile, NamedMode, Standing, Unread, resolution};
use super::fit::Fit;
use super::number::ModeNumber;
use crate::input::InputError;
use crate::report::Entry;

/// A mode with how it fits each timing, the nearest first. There is at least one.
pub(super) struct Candidate<'a> {
    pub(super) named: &'a NamedMode,
    pub(super) fits: Vec<Fit>,
}

impl Candidate<'_> {
    pub(super) fn has_resolution(&self) -> bool {
        self.fits[0].has_resolution()
    }

    pub(super) fn is_in_use(&self) -> bool {
        self.has_resolution() && self.named.standing != Standing::Disabled
    }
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
pub(super) fn excuse(
    unread: &Unread,
    timings: &[&'static Timing],
    any_in_use: bool,
) -> Option<String> {
    if !timings.iter().any(|timing| may_fit(unread, timing)) {
        return Some(format!("{} is another resolution", unread.resolution()));
    }
    (any_in_use && unread.standing == Standing::Disabled).then(|| "it is disabled".to_owned())
}

pub(super) fn timings<'a>(
    panel: &Panel,
    named: &'a Option<&'static Timing>,
) -> &'a [&'static Timing] {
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

/// The flags of an unread mode are not known, so it may be interlaced, or double its pixels or
/// its lines.
fn may_fit(unread: &Unread, timing: &'static Timing) -> bool {
    let may_have = |number: ModeNumber, measure: Measure, count: Option<u32>| {
        let Some(count) = count.filter(|&count| count > 0) else { return true };
        let mut fit = Fit { timing, mode: timing.typical, has_clock: true };
        fit.mode.counting = None;
        for scan in [Scan::Progressive, Scan::Interlaced] {
            fit.mode.scan = scan;
            for count in [count, count.saturating_mul(2)] {
                if fit.with(number.set(fit.mode, count)).has_size(measure) {
                    return true;
                }
            }
        }
        false
    };
    may_have(ModeNumber::HActive, Measure::HActive, unread.size[0])
        && may_have(ModeNumber::VActive, Measure::VActive, unread.size[1])
}

/// A driver takes the native mode, so it is no good that only its sibling fits.
pub(super) fn native_elsewhere(candidates: &[Candidate], unread: &[Unread]) -> Option<Entry> {
    let mut lists_that_fit = HashSet::new();
    let mut others = Vec::new();
    for candidate in candidates {
        let named = candidate.named;
        if candidate.has_resolution() {
            lists_that_fit.extend(named.list);
        } else {
            others.push((&named.name, named.standing, named.list));
        }
    }
    others.extend(unread.iter().map(|other| (&other.name, other.standing, other.list)));
    let (name, standing, _) = others.into_iter().find(|(_, standing, list)| {
        standing.is_native() && list.is_some_and(|list| lists_that_fit.contains(&list))
    })?;
    let message = match standing {
        Standing::First => format!("there is none, so a driver takes the first timing, {name}"),
        _ => format!("it selects {name}"),
    };
    Some(Entry::new(Verdict::Warn, "native-mode", message + ", which has another resolution"))
}

/// Nor is it any good that only a disabled mode fits, while another is enabled.
pub(super) fn enabled_elsewhere(candidates: &[Candidate]) -> Option<Entry> {
    let any_fits = candidates.iter().any(Candidate::has_resolution);
    if !any_fits || candidates.iter().any(Candidate::is_in_use) {
        return None;
    }
    let enabled = candidates.iter().find(|it| it.named.standing != Standing::Disabled)?;
    let name = &enabled.named.name;
    let message = format!("only a disabled node has the panel's resolution, and {name} is enabled");
    Some(Entry::new(Verdict::Warn, "status", message))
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
