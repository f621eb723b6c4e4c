//! What a mode asks of the registers.

use panelspec_core::tables::{Role, Serial, Sync};
use panelspec_core::{Axis, Panel, Verdict};

use super::convention::Aspect;
use super::file::NamedMode;
use super::fit::{Fit, has_several_ports};
use super::own_terms;
use crate::registers::start_up::{self, Demand, Effort, StartUp};
use crate::report::{Entry, Group};

/// Fails a mode that no register value serves, and warns of one that needs writes.
/// `is_timing_chosen` is false if the user named the timing, and so says that it is selected.
pub(super) fn judge(
    panel: &'static Panel,
    fit: Fit,
    named: &NamedMode,
    is_timing_chosen: bool,
    group: &mut Group,
) {
    let Some(serial) = panel.serial.filter(|_| fit.has_resolution()) else { return };
    let mut entries = Vec::new();
    if is_timing_chosen && !start_up::is_selected_at_reset(panel, fit.timing) {
        let name = fit.timing.name;
        let message =
            format!("the registers must select `{name}`, which they do not after a reset");
        let advice = format!("if the driver selects it, say so with --timing {name}");
        entries.push(Entry::new(Verdict::Warn, "input format", message).advising(advice));
    }
    for demand in start_up::demands(panel, fit.timing, fit.mode) {
        entries.extend(entry(panel, fit, named, &demand));
    }
    entries.extend(clock_edge(serial, fit, named));
    if named.is_served {
        entries.retain(|entry| entry.verdict == Verdict::Fail);
    }
    if entries.iter().any(|entry| entry.verdict == Verdict::Warn)
        && let Some(start_up) = StartUp::new(panel, fit.timing, fit.mode, named.sampling_edge)
    {
        group.notes.push(start_up.note());
    }
    group
        .entries
        .extend(entries.into_iter().map(|entry| entry.citing(serial.registers_citation())));
}

/// `None` where the rows of the timing say all there is to say.
fn entry(panel: &'static Panel, fit: Fit, named: &NamedMode, demand: &Demand) -> Option<Entry> {
    let aspect = Aspect::behind(demand.follower.measures);
    let signal = if let Some(Aspect::Polarity(signal)) = aspect { Some(signal) } else { None };
    let entry = Entry::new(Verdict::Pass, demand.follower.field, demand.to_string());
    let entry = match demand.effort {
        Effort::Nothing if signal.is_some() => entry,
        Effort::Nothing => return None,
        Effort::Write => {
            let edit = signal.and_then(|signal| own_terms::for_other_polarity(named, signal));
            Entry { verdict: Verdict::Warn, advice: edit.map(instead), ..entry }
        }
        Effort::Impossible => {
            let moved = with_served_start(panel, fit);
            let advice =
                moved.map(|it| format!("start on a whole line, with V {}", it.mode.vertical));
            Entry { verdict: Verdict::Fail, advice, ..entry }
        }
    };
    let entry = entry.inferring(demand.follower.inferred);
    Some(match aspect {
        Some(aspect) => named.origins.pointing(entry, aspect),
        None => entry,
    })
}

fn instead(edit: String) -> String {
    format!("or leave the register alone, and {edit}")
}

/// Whether every field that follows the mode has a code for it.
pub(super) fn is_served(panel: &'static Panel, fit: Fit) -> bool {
    let demands = start_up::demands(panel, fit.timing, fit.mode);
    demands.iter().all(|demand| demand.effort != Effort::Impossible)
}

/// For a picture that starts between two lines of its field, the mode that starts on one.
pub(super) fn with_served_start(panel: &'static Panel, fit: Fit) -> Option<Fit> {
    if is_served(panel, fit) {
        return None;
    }
    let old = fit.mode.vertical;
    for step in [1, -1] {
        let Some(back_porch) = old.back_porch.checked_add_signed(step) else { continue };
        let Some(front_porch) = old.front_porch.checked_add_signed(-step) else { continue };
        let mut mode = fit.mode;
        mode.vertical = Axis { back_porch, front_porch, ..old };
        let moved = fit.with(mode);
        if is_served(panel, moved) && moved.failures().count() <= fit.failures().count() {
            return Some(moved);
        }
    }
    None
}

fn clock_edge(serial: &Serial, fit: Fit, named: &NamedMode) -> Option<Entry> {
    let (_, field) = serial.field_with(Role::InvertClock)?;
    let stated = named.sampling_edge?;
    let own = fit.timing.edge?;
    // Behind an LVDS transmitter, the host's edge is not the panel's concern.
    if stated == own || has_several_ports(fit.timing) {
        return None;
    }
    let message = format!(
        "{} must be set: the file has the data sampled on the {stated} edge, but the panel \
         samples on the {own} one after a reset",
        field.name
    );
    let mut entry = Entry::new(Verdict::Warn, "clock edge", message);
    entry.advice = own_terms::for_other_edge(named).map(instead);
    Some(named.origins.pointing(entry.inferring(fit.timing.inferred), Aspect::ClockEdge))
}

pub(super) fn notes(fit: Fit, named: &NamedMode) -> Vec<String> {
    let timing = fit.timing;
    let mut notes = Vec::new();
    if fit.mode.clock != named.mode.clock {
        notes.push("the clock is taken as the typical one, which this format rounds".to_owned());
    }
    if timing.sync == Sync::Hv && !timing.followers.is_empty() && !named.is_served {
        let mut fields: Vec<_> = timing.followers.iter().map(|follower| follower.field).collect();
        fields.dedup();
        let fields = fields.join(", ");
        notes.push(format!("the panel's registers must agree with the mode: {fields}"));
    }
    notes.extend(timing.errata.iter().map(ToString::to_string));
    notes
}
