//! A command sequence leaves the registers as its purpose and its timings need them.

use std::collections::{HashMap, HashSet};

use panelspec_core::Timing;
use panelspec_core::register_state::{Edit, RegisterState};
use panelspec_core::tables::{Purpose, Register, Role, Sequence, Serial, Setting, Step};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::Subject;

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` changes a reserved bit of `{register}` with {value}")]
    struct ReservedBitChanged { sequence: Name, register: Name, value: Hex }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` leaves the panel in standby")]
    struct StaysInStandby { sequence: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` does not enter standby")]
    struct KeepsRunning { sequence: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` is for `{timing}`, but selects `{format}`")]
    struct OtherFormat { sequence: Name, timing: Name, format: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` is for `{timing}`, but selects no format")]
    struct NoFormat { sequence: Name, timing: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` leaves `{field}` at a value that rules out `{timing}`")]
    struct TimingRuledOut { sequence: Name, field: Name, timing: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` leaves `{field}` at a value that is not advised for `{timing}`")]
    struct AdviceIgnored { sequence: Name, field: Name, timing: Name }
}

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

fn id(sequence: &Sequence) -> String {
    format!("sequences.{}", sequence.name)
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(serial) = subject.panel.serial else { return };
    let index = RegisterIndex::new(serial);
    let timings: HashMap<_, _> =
        subject.panel.timings.iter().map(|&timing| (timing.name, timing)).collect();
    let with_format: HashSet<_> =
        serial.formats.iter().flat_map(|format| format.timings).copied().collect();
    for sequence in serial.sequences {
        let outcome = run(sequence, serial, &index, faults);
        match (sequence.purpose, index.standby.map(|standby| outcome.values.holds(&standby))) {
            (Purpose::PowerOn, Some(true)) => {
                faults.add([id(sequence)], StaysInStandby { sequence: sequence.name })
            }
            (Purpose::PowerOff, Some(false)) => {
                faults.add([id(sequence)], KeepsRunning { sequence: sequence.name })
            }
            _ => {}
        }
        if sequence.purpose == Purpose::PowerOn && !sequence.timings.is_empty() {
            check_format(sequence, serial, &with_format, &outcome, faults);
            for timing in sequence.timings.iter().filter_map(|name| timings.get(name)) {
                check_settings(sequence, timing, &outcome, faults);
            }
        }
    }
}

fn run<'a>(
    sequence: &Sequence,
    serial: &Serial,
    index: &'a RegisterIndex,
    faults: &mut Faults,
) -> Outcome<'a> {
    let mut edits = Vec::new();
    for step in sequence.steps {
        let &Step::Write { address, value } = step else { continue };
        let (register, edit) = index.registers[&address];
        if serial.reserved_fixed && (value ^ register.reset) & !register.defined_bits() != 0 {
            let fault = ReservedBitChanged {
                sequence: sequence.name,
                register: register.name,
                value: Hex(value),
            };
            faults.add([id(sequence)], fault);
        }
        edits.push(edit.writing(value));
    }
    // A reset goes through every register, so only what follows the last one is played.
    let since_reset = edits.rsplit(|edit| edit.sets(index.global_reset)).next();
    let mut values = RegisterState::new(vec![0; serial.registers.len()]);
    for edit in since_reset.unwrap_or_default() {
        values.write(edit, index.global_reset);
    }
    Outcome { index, values }
}

/// `with_format` names the timings that some format is for.
fn check_format(
    sequence: &Sequence,
    serial: &Serial,
    with_format: &HashSet<Name>,
    outcome: &Outcome,
    faults: &mut Faults,
) {
    let mut formats = serial.formats.iter();
    let selected = formats.find(|format| format.when.iter().all(|setting| outcome.holds(setting)));
    let served: HashSet<Name> =
        selected.iter().flat_map(|format| format.timings).copied().collect();
    let mut timings = sequence.timings.iter().copied();
    let Some(timing) = timings.find(|name| with_format.contains(name) && !served.contains(name))
    else {
        return;
    };
    let items = [id(sequence)];
    let sequence = sequence.name;
    match selected {
        Some(format) => faults.add(items, OtherFormat { sequence, timing, format: format.name }),
        None => faults.add(items, NoFormat { sequence, timing }),
    }
}

fn check_settings(sequence: &Sequence, timing: &Timing, outcome: &Outcome, faults: &mut Faults) {
    let items = |setting: &Setting| {
        let (register, _) = outcome.index.registers[&setting.address];
        [format!("registers.{}.{}", register.name, setting.field), id(sequence)]
    };
    for setting in timing.conflicts.iter().filter(|setting| outcome.holds(setting)) {
        let fault =
            TimingRuledOut { sequence: sequence.name, field: setting.field, timing: timing.name };
        faults.add(items(setting), fault);
    }
    for setting in timing.advised.iter().filter(|setting| !outcome.holds(setting)) {
        let fault =
            AdviceIgnored { sequence: sequence.name, field: setting.field, timing: timing.name };
        faults.add(items(setting), fault);
    }
}
