//! Words and states in the datasheet's terms.

use panelspec_core::model::Controller;
use panelspec_core::tables::{Access, Register, Role, Serial};

use crate::fields::{facts, setting};
use crate::report::Fact;

/// One fact per field that a write of `value` sets.
pub(super) fn fields(register: &Register, value: u32) -> Vec<Fact> {
    let written = register.fields.iter().filter(|field| field.access != Access::ReadOnly);
    facts(written.map(|field| (field, field.get(value))))
}

/// What the panel is left doing.
pub(super) fn state(serial: &Serial, state: &Controller) -> Vec<Fact> {
    let mut facts = Vec::new();
    let is_stopped = state.is_standby() || state.is_left_in_reset();
    if serial.field_with(Role::Standby).is_some() || is_stopped {
        facts.push(Fact::new("Panel", activity(state)));
    }
    for (role, name) in
        [(Role::BacklightOff, "Backlight converter"), (Role::PumpOff, "Charge pump")]
    {
        if serial.field_with(role).is_some() {
            facts.push(Fact::new(
                name,
                if is_stopped || state.is_active(role) { "off" } else { "on" },
            ));
        }
    }
    if !serial.formats.is_empty() {
        facts.push(Fact::new("Format", state.format().map_or("undefined", |format| format.name)));
    }
    let timings: Vec<_> = state.timings().map(|timing| timing.name).collect();
    if !timings.is_empty() {
        facts.push(Fact::new("Timing", timings.join(" or ")));
    }
    for (register, field) in serial.fields() {
        if let Some(row) = field.limit.and_then(|id| state.panel().row(id))
            && let Some(value) = state.value(register.address)
        {
            facts.push(Fact::new(crate::report::label(row), setting(field, field.get(value))));
        }
    }
    let changed =
        serial.registers.iter().zip(state.values()).filter(|(it, value)| it.reset != *value);
    let changed: Vec<_> =
        changed.map(|(it, value)| format!("{} = {value:#04X}", it.name)).collect();
    let changed = if changed.is_empty() { "none".to_owned() } else { changed.join(", ") };
    facts.push(Fact::new("Registers off reset", changed));
    facts
}

fn activity(state: &Controller) -> &'static str {
    if state.is_standby() {
        "in standby"
    } else if state.is_left_in_reset() {
        "in global reset"
    } else if state.is_active(Role::PumpOff) {
        "out of standby, without gate voltages"
    } else {
        "running"
    }
}
