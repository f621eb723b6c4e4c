//! The faults of the model as entries of a report, each with what it rests on.

use panelspec_core::Timing;
use panelspec_core::model::{Controller, Fault, Problem};
use panelspec_core::tables::{Follower, Measure, Serial};

use crate::report::Entry;

/// The entry for `fault`, with its section and the evidence that the fault itself names.
pub(crate) fn entry_of(serial: &'static Serial, fault: &Fault) -> Entry {
    let problem = fault.problem;
    let plain = Entry::new(fault.verdict(), problem.name().replace('_', " "), problem.to_string());
    let of_registers = plain.citing(serial.registers_citation());
    match problem {
        Problem::OutOfRange { register, field, finding } => {
            Entry::from(finding).saying(format!("set by {}.{}", register.name, field.name))
        }
        Problem::Mode { finding } => finding.into(),
        Problem::ShortFrame { .. }
        | Problem::LongFrame { .. }
        | Problem::FrameBits { .. }
        | Problem::Unreadable { .. }
        | Problem::Overwritten { .. }
        | Problem::Pending { .. } => of_registers.citing(serial.citation()),
        Problem::DisputedFormat { format } => of_registers.resting_on(format.errata),
        Problem::NotAdvised { timing, .. } => of_registers.citing(timing.citation()),
        Problem::Required { requirement, .. } => of_registers.inferring(requirement.inferred),
        Problem::Shifted { shift, .. } | Problem::FieldsApart { shift, .. } => {
            of_registers.inferring(shift.inferred)
        }
        _ => of_registers,
    }
}

/// `entry`, resting on what `follower` makes a panel in `state` expect.
pub(crate) fn with_evidence(
    entry: Entry,
    state: &Controller,
    timing: &Timing,
    follower: &Follower,
) -> Entry {
    let entry = entry.inferring(follower.inferred);
    match state.shift(timing) {
        Some(shift) if follower.measures == Measure::VStart => entry.inferring(shift.inferred),
        _ => entry,
    }
}

/// The follower of `timing` that `problem` comes from, if it comes from one.
pub(super) fn follower_behind(timing: &Timing, problem: &Problem) -> Option<&'static Follower> {
    let measure = match problem {
        Problem::Disagrees { measure, .. } => *measure,
        Problem::OutOfRange { finding, .. } => {
            timing.rule_rows().find(|row| row.id == finding.row.id)?.measures?
        }
        _ => return None,
    };
    timing.followers.iter().find(|follower| follower.measures == measure)
}
