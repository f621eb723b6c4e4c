//! The power sequences of a timing: those that the datasheet prints, or else what the roles of
//! the fields imply.

use super::bus::safe_minimum;
use super::script::{Op, Script};
use crate::const_text::same_text;
use crate::register_state::Edit;
use crate::tables::{Measure, Purpose, RegisterMap, Role, Sequence, Serial, Step};
use crate::{Panel, Timing};

/// Fills an empty script. `None` if a sequence does not fit.
pub(super) const fn fill(script: &mut Script, panel: &Panel, timing: &Timing) -> Option<()> {
    let serial = some!(panel.serial);
    let map = serial.map();
    if let Some(wait) = safe_minimum(panel, Measure::WakeTime) {
        script.wake = some!(script.micros(wait));
    }
    if let Some(wait) = safe_minimum(panel, Measure::SleepTime) {
        script.sleep = some!(script.micros(wait));
    }
    match printed(serial, Purpose::PowerOn, timing) {
        Some(sequence) => each!(step in sequence.steps => {
            let op = some!(op_of(step, map, script));
            some!(script.on.push(op));
        }),
        None => some!(implied_power_on(script, map)),
    }
    match (printed(serial, Purpose::PowerOff, timing), Edit::activate(map, Role::Standby)) {
        (Some(sequence), _) => some!(printed_power_off(script, map, sequence.steps)),
        (None, Some(standby)) => some!(script.off.push(Op::Write(standby))),
        (None, None) => {}
    }
    some!(script.on.end_with_wait(script.wake));
    script.off.end_with_wait(script.sleep)
}

pub(super) const fn names(timings: &[&str], timing: &Timing) -> bool {
    each!(name in timings => {
        if same_text(name, timing.name) {
            return true;
        }
    });
    false
}

/// The sequence that names the timing, or else the first that is for all.
pub(super) const fn printed(
    serial: &Serial,
    purpose: Purpose,
    timing: &Timing,
) -> Option<&'static Sequence> {
    let mut general = None;
    each!(sequence in serial.sequences => {
        if sequence.purpose as u8 == purpose as u8 {
            if names(sequence.timings, timing) {
                return Some(*sequence);
            } else if sequence.timings.is_empty() && general.is_none() {
                general = Some(*sequence);
            }
        }
    });
    general
}

const fn op_of(step: &Step, map: RegisterMap, script: &Script) -> Option<Op> {
    Some(match *step {
        Step::Write { address, value } => Op::Write(some!(Edit::at(map, address)).writing(value)),
        Step::Wait(wait) => Op::Wait(some!(script.micros(wait))),
    })
}

/// A reset, then everything that can be off is turned on, with one write per register.
const fn implied_power_on(script: &mut Script, map: RegisterMap) -> Option<()> {
    if let Some(reset) = Edit::activate(map, Role::GlobalReset) {
        some!(script.on.push(Op::Write(reset.whole())));
    }
    let mut open: Option<Edit> = None;
    each!(role in [Role::PumpOff, Role::Standby, Role::BacklightOff].as_slice() => {
        open = match (open, Edit::deactivate(map, *role)) {
            (Some(open), Some(next)) if open.index == next.index => Some(open.then(next)),
            (Some(open), Some(next)) => {
                some!(push_whole(script, map, open));
                Some(next)
            }
            (open, None) | (None, open) => open,
        };
    });
    // With nothing to turn on, the sequence would end in the reset.
    if open.is_none() {
        open = Edit::deactivate(map, Role::GlobalReset);
    }
    if let Some(open) = open { push_whole(script, map, open) } else { Some(()) }
}

/// Adds `edit` to power on, with the rest of its register as the earlier steps leave it.
const fn push_whole(script: &mut Script, map: RegisterMap, edit: Edit) -> Option<()> {
    let before = script.value_after_power_on(&edit, Edit::activate(map, Role::GlobalReset));
    script.on.push(Op::Write(edit.writing(edit.apply(before))))
}

/// The printed values assume the printed power on. Only the bits that they change are written, so
/// that they do not undo a variant or the host's own settings.
const fn printed_power_off(script: &mut Script, map: RegisterMap, steps: &[Step]) -> Option<()> {
    let global_reset = Edit::activate(map, Role::GlobalReset);
    let mut state = script.after_power_on(global_reset);
    each!(step in steps => {
        let mut op = some!(op_of(step, map, script));
        if let Op::Write(edit) = &mut op {
            let changed = state.const_value(edit) ^ edit.bits;
            *edit = edit.setting(changed, edit.bits);
            state.const_write(edit, global_reset);
        }
        some!(script.off.push(op));
    });
    Some(())
}
