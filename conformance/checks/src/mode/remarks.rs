//! What a mode asks of the registers.

use panelspec_core::tables::{Role, Sync};
use panelspec_core::{Panel, Verdict};

use super::NamedMode;
use super::fit::{Fit, has_several_ports};
use crate::registers::start_up;
use crate::report::{Entry, Group};

/// The other edge only warns: files often misstate it, and data may be stable over both.
pub(super) fn clock_edge(panel: &Panel, fit: Fit, named: &NamedMode, group: &mut Group) {
    let (Some(file), Some(own)) = (named.sampling_edge, fit.timing.edge) else { return };
    // Behind an LVDS transmitter, the host's edge is not the panel's concern.
    if file == own || has_several_ports(fit.timing) {
        return;
    }
    let message = format!(
        "the file has the data sampled on the {file} edge, but the panel samples on the {own} one"
    );
    match panel.serial.and_then(|serial| serial.field_with(Role::InvertClock)) {
        Some((_, field)) => {
            group.notes.push(format!("{} must be set: {message} after a reset", field.name));
        }
        None => {
            let advice = format!("drive the data on the {file} edge");
            let entry = Entry::new(Verdict::Warn, "clock edge", message).advising(advice);
            group.entries.push(entry.citing(fit.timing.source));
        }
    }
}

pub(super) fn notes(panel: &'static Panel, fit: Fit, named: &NamedMode) -> Vec<String> {
    let (timing, mut notes) = (fit.timing, Vec::new());
    if fit.mode.clock != named.mode.clock {
        notes.push("the clock is taken as the typical one, which this format rounds".to_owned());
    }
    if timing.sync == Sync::Hv && !timing.followers.is_empty() {
        let mut fields: Vec<_> = timing.followers.iter().map(|follower| follower.field).collect();
        fields.dedup();
        notes
            .push(format!("the panel's registers must agree with the mode: {}", fields.join(", ")));
    }
    if fit.has_resolution() {
        notes.extend(start_up::fields_to_set(panel, timing, fit.mode));
    }
    notes.extend(timing.errata.iter().map(ToString::to_string));
    notes
}
