//! The power sequences of a timing: those that the datasheet prints, or else what the roles of
//! the fields imply.

use super::bus::safe_minimum;
use super::script::{Edit, Op, Script};
use crate::const_text::same_text;
use crate::tables::{Measure, Purpose, Role, Serial, Step};
use crate::{Panel, Timing};

/// Fills an empty script. `None` if a sequence does not fit.
pub(super) const fn fill(script: &mut Script, panel: &Panel, timing: &Timing) -> Option<()> {
    let serial = some!(panel.serial);
    if let Some(wait) = safe_minimum(panel, Measure::WakeTime) {
        script.wake = some!(script.micros(wait));
    }
    if let Some(wait) = safe_minimum(panel, Measure::SleepTime) {
        script.sleep = some!(script.micros(wait));
    }
    match printed(serial, Purpose::PowerOn, timing) {
        Some(steps) => each!(step in steps => {
            let op = some!(op_of(step, serial, script));
            some!(script.on.push(op));
        }),
        None => some!(implied_power_on(script, serial)),
    }
    match (printed(serial, Purpose::PowerOff, timing), Edit::switch(serial, Role::Standby, true)) {
        (Some(steps), _) => some!(printed_power_off(script, serial, steps)),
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
const fn printed(serial: &Serial, purpose: Purpose, timing: &Timing) -> Option<&'static [Step]> {
    let mut general = None;
    each!(sequence in serial.sequences => {
        if sequence.purpose as u8 == purpose as u8 {
            if names(sequence.timings, timing) {
                return Some(sequence.steps);
            } else if sequence.timings.is_empty() && general.is_none() {
                general = Some(sequence.steps);
            }
        }
    });
    general
}

const fn op_of(step: &Step, serial: &Serial, script: &Script) -> Option<Op> {
    Some(match *step {
        Step::Write { address, value } => {
            Op::Write(some!(Edit::new(serial, address, u32::MAX, value)))
        }
        Step::Wait(wait) => Op::Wait(some!(script.micros(wait))),
    })
}

/// A reset, then everything that can be off is turned on, with one write per register.
const fn implied_power_on(script: &mut Script, serial: &Serial) -> Option<()> {
    if let Some(reset) = Edit::switch(serial, Role::GlobalReset, true) {
        some!(script.on.push(Op::Write(reset.whole())));
    }
    let mut open: Option<Edit> = None;
    each!(role in [Role::PumpOff, Role::Standby, Role::BacklightOff].as_slice() => {
        open = match (open, Edit::switch(serial, *role, false)) {
            (Some(open), Some(next)) if open.index == next.index => Some(open.then(next)),
            (Some(open), Some(next)) => {
                some!(script.on.push(Op::Write(open)));
                Some(next)
            }
            (open, None) | (None, open) => open,
        };
    });
    if let Some(open) = open { script.on.push(Op::Write(open)) } else { Some(()) }
}

/// The printed values assume the printed power on. Only the bits that they change are written, so
/// that they do not undo a variant or the host's own settings.
const fn printed_power_off(script: &mut Script, serial: &Serial, steps: &[Step]) -> Option<()> {
    let reset = Edit::switch(serial, Role::GlobalReset, true);
    each!(step in steps => {
        let mut op = some!(op_of(step, serial, script));
        if let Op::Write(edit) = &mut op {
            let mut before = script.word_after_power_on(edit, reset);
            each!(earlier in script.off.as_slice() => {
                if let Op::Write(earlier) = earlier
                    && earlier.index == edit.index
                {
                    before = earlier.apply(before);
                }
            });
            edit.mask = before ^ edit.apply(before);
            edit.bits &= edit.mask;
        }
        some!(script.off.push(op));
    });
    Some(())
}
