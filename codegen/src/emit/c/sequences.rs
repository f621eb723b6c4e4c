//! A sequence of commands as a macro that calls one of three others for each step.

use panelspec_core::tables::{CommandSequence, CommandStep};
use panelspec_core::{Quantity, Unit};

use super::limits::literal;
use super::{Header, part};

pub(super) fn define(sequence: &CommandSequence, header: &mut Header) {
    let title = format!("The sequence {} [{}]", sequence.name, sequence.citation());
    let about = "SEND(opcode, bytes, count), PIN(name, level) and WAIT(count, US or FRAMES).";
    header.comment(&title, about, sequence.errata);
    let steps: Vec<_> = sequence.steps.iter().filter_map(step).collect();
    let name = format!("SEQUENCE_{}", part(sequence.name));
    let lines: String = steps.iter().map(|step| format!("\\\n    {step} ")).collect();
    header.function(&name, "SEND, PIN, WAIT", lines.trim_end().to_owned());
}

fn step(step: &CommandStep) -> Option<String> {
    Some(match *step {
        CommandStep::Command { opcode, params, .. } | CommandStep::Raw { opcode, params } => {
            let bytes: String = params.iter().map(|byte| format!("\\x{byte:02X}")).collect();
            format!("SEND({opcode:#04X}u, \"{bytes}\", {})", params.len())
        }
        CommandStep::Pin { name, high, .. } => format!("PIN({}, {})", part(name), u8::from(high)),
        CommandStep::Wait(time) => wait(time),
        _ => return None,
    })
}

/// Rounded up, since a step waits at least so long.
fn wait(time: Quantity) -> String {
    match time.in_unit(Unit::Microsecond) {
        Some(count) => format!("WAIT({}, US)", literal(count.ceil())),
        None => format!("WAIT({}, FRAMES)", literal(time.value.ceil())),
    }
}
