//! A command sequence leaves the registers as its purpose and its timings need them.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::register_state::{Edit, RegisterState};
use panelspec_core::tables::{Purpose, Register, Role, Sequence, Serial, Setting, Step};

use super::{Faults, Rule};
use crate::resolve::Resolved;

/// The registers by address, since a large map would take long to search for each step.
struct RegisterIndex {
    registers: HashMap<u32, (&'static Register, Edit)>,
    global_reset: Option<Edit>,
    standby: Option<Edit>,
}

impl RegisterIndex {
    fn new(serial: &Serial) -> Self {
        let mut registers = HashMap::new();
        for (index, &register) in serial.registers.iter().enumerate() {
            registers.entry(register.address).or_insert((register, Edit::of(index, register)));
        }
        Self {
            registers,
            global_reset: Edit::activate(serial.map(), Role::GlobalReset),
            standby: Edit::activate(serial.map(), Role::Standby),
        }
    }
}

/// The registers after a sequence that starts from their reset values.
struct Outcome<'a> {
    index: &'a RegisterIndex,
    values: RegisterState<Vec<u32>>,
}

impl Outcome<'_> {
    fn holds(&self, setting: &Setting) -> bool {
        let register = self.index.registers.get(&setting.address);
        register.is_some_and(|(_, edit)| setting.holds(self.values.value(edit)))
    }
}

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let Some(serial) = reading.panel.serial else { return };
    let index = RegisterIndex::new(serial);
    for sequence in serial.sequences {
        let id = format!("sequences.{}", sequence.name);
        let mut report = |other: Option<String>, fault: String| {
            let items = other.into_iter().chain([id.clone()]);
            faults.add(Rule::Sequence, items, format!("`{id}` {fault}"));
        };
        let state = run(sequence, serial, &index, &mut report);
        match (sequence.purpose, index.standby.map(|standby| state.values.holds(&standby))) {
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
    index: &'a RegisterIndex,
    report: &mut impl FnMut(Option<String>, String),
) -> Outcome<'a> {
    let mut values = RegisterState::new(vec![0; serial.registers.len()]);
    for step in sequence.steps {
        let &Step::Write { address, value } = step else { continue };
        let (register, edit) = index.registers[&address];
        if serial.reserved_fixed && (value ^ register.reset) & !register.defined_bits() != 0 {
            report(
                None,
                format!("changes a reserved bit of `{}` with {value:#04X}", register.name),
            );
        }
        values.write(&edit.writing(value), index.global_reset);
    }
    Outcome { index, values }
}

fn selects(
    sequence: &Sequence,
    panel: &Panel,
    serial: &Serial,
    state: &Outcome,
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
                state.index.registers[&setting.address].0.name, setting.field
            );
            report(
                Some(field),
                format!("leaves `{}` at a value that {fault} `{}`", setting.field, timing.name),
            );
        }
    }
}
