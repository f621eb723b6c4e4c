//! A command sequence leaves the registers as its purpose and its timings need them.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::tables::{Field, Purpose, Register, Role, Sequence, Serial, Setting, Step};

use super::{Faults, Rule};
use crate::resolve::Resolved;

struct Map {
    registers: HashMap<u32, &'static Register>,
    global_reset: Option<(&'static Register, &'static Field)>,
    standby: Option<(&'static Register, &'static Field)>,
}

/// The registers after a sequence that starts from their reset values.
struct State<'a> {
    map: &'a Map,
    written: HashMap<u32, u32>,
}

impl State<'_> {
    fn value(&self, address: u32) -> u32 {
        let reset = || self.map.registers.get(&address).map_or(0, |register| register.reset);
        self.written.get(&address).copied().unwrap_or_else(reset)
    }

    fn holds(&self, setting: &Setting) -> bool {
        setting.holds(self.value(setting.address))
    }

    fn is_active(&self, (register, field): (&Register, &Field)) -> bool {
        field.get(self.value(register.address)) == field.active
    }
}

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let Some(serial) = reading.panel.serial else { return };
    let map = Map {
        registers: serial.registers.iter().map(|register| (register.address, *register)).collect(),
        global_reset: serial.field_with(Role::GlobalReset),
        standby: serial.field_with(Role::Standby),
    };
    for sequence in serial.sequences {
        let id = format!("sequences.{}", sequence.name);
        let mut report = |other: Option<String>, fault: String| {
            let items = other.into_iter().chain([id.clone()]);
            faults.add(Rule::Sequence, items, format!("`{id}` {fault}"));
        };
        let state = run(sequence, serial, &map, &mut report);
        match (sequence.purpose, map.standby.map(|standby| state.is_active(standby))) {
            (Purpose::PowerOn, Some(true)) => report(None, "leaves the panel in standby".into()),
            (Purpose::PowerOff, Some(false)) => report(None, "does not enter standby".into()),
            _ => {}
        }
        if sequence.purpose == Purpose::PowerOn {
            selects(sequence, reading.panel, serial, &state, &mut report);
        }
    }
}

fn run<'a>(
    sequence: &Sequence,
    serial: &Serial,
    map: &'a Map,
    report: &mut impl FnMut(Option<String>, String),
) -> State<'a> {
    let mut state = State { map, written: HashMap::new() };
    for step in sequence.steps {
        let &Step::Write { address, value } = step else { continue };
        let register = map.registers[&address];
        if serial.reserved_fixed && (value ^ register.reset) & !register.defined_bits() != 0 {
            report(
                None,
                format!("changes a reserved bit of `{}` with {value:#04X}", register.name),
            );
        }
        state.written.insert(address, value);
        if map
            .global_reset
            .is_some_and(|reset| reset.0.address == address && state.is_active(reset))
        {
            state.written.clear();
        }
    }
    state
}

fn selects(
    sequence: &Sequence,
    panel: &Panel,
    serial: &Serial,
    state: &State,
    report: &mut impl FnMut(Option<String>, String),
) {
    let selected =
        serial.formats.iter().find(|format| format.when.iter().all(|setting| state.holds(setting)));
    let has_format = |name| serial.formats.iter().any(|format| format.timings.contains(name));
    let missed = sequence.timings.iter().find(|name| {
        has_format(name) && !selected.is_some_and(|format| format.timings.contains(name))
    });
    if let Some(name) = missed {
        let format = selected.map_or("no format".into(), |format| format!("`{}`", format.name));
        report(None, format!("is for `{name}`, but selects {format}"));
    }
    for timing in sequence.timings.iter().filter_map(|name| panel.timing(name)) {
        let ruled_out = timing
            .conflicts
            .iter()
            .filter(|setting| state.holds(setting))
            .map(|setting| (setting, "rules out"));
        let ignored = timing
            .advised
            .iter()
            .filter(|setting| !state.holds(setting))
            .map(|setting| (setting, "is not advised for"));
        for (setting, fault) in ruled_out.chain(ignored) {
            let field = format!(
                "registers.{}.{}",
                state.map.registers[&setting.address].name, setting.field
            );
            report(
                Some(field),
                format!("leaves `{}` at a value that {fault} `{}`", setting.field, timing.name),
            );
        }
    }
}
