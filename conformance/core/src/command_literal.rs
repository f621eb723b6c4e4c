//! The shorthand of [`literal`](crate::literal) for the tables of commands and waits.

use crate::tables::{
    Bits, Command, CommandStep, FieldPlace, FieldSum, FieldTerm, Forbidden, Parameter, PinChange,
    Register, ResetValue, Signal, StateValue, Trigger,
};

/// A command with no parameters yet.
pub const fn command(index: u16, name: &'static str, opcode: u8, about: &'static str) -> Command {
    Command { index, name, opcode, about, ..Command::BLANK }
}

/// A parameter of one byte, at the start.
pub const fn parameter(register: Register) -> Parameter {
    Parameter { register, ..Parameter::BLANK }
}

/// A reset that gives the `known` bits a value.
pub const fn reset_to(value: u32, known: u32) -> ResetValue {
    ResetValue { value, known, kept: 0 }
}

/// A reset that leaves some bits as they were.
pub const fn reset_keeping(value: u32, known: u32, kept: u32) -> ResetValue {
    ResetValue { value, known, kept }
}

/// A run of forbidden codes.
pub const fn forbid(field: u8, first: u32, last: u32) -> Forbidden {
    Forbidden { field, first, last }
}

/// A state at a value.
pub const fn state_value(state: u8, value: u8) -> StateValue {
    StateValue { state, value }
}

/// A multiple of a field.
pub const fn field_times(
    factor: i32,
    name: &'static str,
    slot: u16,
    bits: &'static [Bits],
) -> FieldTerm {
    FieldTerm { factor, field: FieldPlace { name, slot, bits } }
}

/// A number, plus multiples of fields.
pub const fn field_sum(constant: i32, terms: &'static [FieldTerm]) -> FieldSum {
    FieldSum { constant, terms }
}

/// The event that a command is sent.
pub const fn on_command(index: u16, name: &'static str) -> Trigger {
    Trigger::Command { index, name }
}

/// The event that a pin changes.
pub const fn on_pin(name: &'static str, signal: Option<Signal>, change: PinChange) -> Trigger {
    Trigger::Pin { name, signal, change }
}

/// A step that sends a command.
pub const fn send(index: u16, opcode: u8, params: &'static [u8]) -> CommandStep {
    CommandStep::Command { index, opcode, params }
}

/// A step that sends undocumented bytes.
pub const fn send_raw(opcode: u8, params: &'static [u8]) -> CommandStep {
    CommandStep::Raw { opcode, params }
}

/// A step that drives a pin.
pub const fn drive(name: &'static str, signal: Option<Signal>, high: bool) -> CommandStep {
    CommandStep::Pin { name, signal, high }
}
