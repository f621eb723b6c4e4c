//! The tables of commands and waits as Rust expressions.

use panelspec_core::tables::*;
use proc_macro2::TokenStream;
use quote::quote;

use super::literal::{Literal, call, decimal, hex, ident, list, literals, table, variants};

variants! { BusKind CommandRole Comparison MemoryLayout ParameterKind PinChange Transfer }

pub(super) fn bytes(bytes: &[u8]) -> TokenStream {
    list(bytes.iter().map(|byte| hex((*byte).into())))
}

fn reset(reset: &ResetValue) -> TokenStream {
    match *reset {
        ResetValue::UNKNOWN => quote!(ResetValue::UNKNOWN),
        ResetValue { value, known, kept: 0 } => call("reset_to", [&hex(value), &hex(known)]),
        ResetValue { value, known, kept } => {
            call("reset_keeping", [&hex(value), &hex(known), &hex(kept)])
        }
    }
}

fn resets(resets: &[ResetValue; 3]) -> TokenStream {
    let each = resets.each_ref().map(reset);
    if resets.iter().all(|reset| *reset == resets[0]) {
        let all = &each[0];
        return quote!([#all; 3]);
    }
    quote!([#(#each),*])
}

fn parameter(parameter: &Parameter) -> TokenStream {
    let Register {
        name,
        about,
        address,
        reset,
        fields,
        errata,
        unknown_bits: _,
        non_exhaustive: (),
    } = parameter.register;
    let slot = parameter.slot().map_or(quote!(Parameter::NO_SLOT), |_| decimal(address));
    let register = if !errata.is_empty() {
        parameter.register.literal()
    } else {
        call("register", [&name, &slot, &hex(reset), &about, &fields])
    };
    let base = call("parameter", [&register]);
    table!(parameter => Parameter {
        kind, offset, bytes, optional, fixed_mask = hex(*fixed_mask),
        fixed_value = hex(*fixed_value), resets = self::resets(resets), forbidden, inferred,
    } given [register] in base)
}

fn command(command: &Command) -> TokenStream {
    let Command { index, name, opcode, about, .. } = command;
    let base = call("command", [index, name, &hex((*opcode).into()), about]);
    table!(command => Command {
        aliases, source, page,
        in_opcode = in_opcode.map(parameter).map(|data| quote!(&#data)).literal(),
        on_pages = hex(*on_pages), role, params, streams, returns, returns_stream, needs, sets,
        relations, gives, inferred, errata,
    } given [index, name, opcode, about] in base)
}

fn trigger(trigger: &Trigger) -> TokenStream {
    match trigger {
        Trigger::Command { index, name } => call("on_command", [index, name]),
        Trigger::Pin { name, signal, change } => call("on_pin", [name, signal, change]),
        plain => {
            let variant = ident(&format!("{plain:?}"));
            quote!(Trigger::#variant)
        }
    }
}

fn step(step: &CommandStep) -> TokenStream {
    match step {
        CommandStep::Command { index, opcode, params } => {
            call("send", [index, &hex((*opcode).into()), &bytes(params)])
        }
        CommandStep::Raw { opcode, params } => {
            call("send_raw", [&hex((*opcode).into()), &bytes(params)])
        }
        CommandStep::Pin { name, signal, high } => call("drive", [name, signal, high]),
        CommandStep::Wait(time) => {
            let time = time.literal();
            quote!(CommandStep::Wait(#time))
        }
        other => unreachable!("resolve does not make {other:?}"),
    }
}

literals! {
    Parameter: |value| parameter(value);
    Command: |value| command(value);
    Trigger: |value| trigger(value);
    CommandStep: |value| step(value);
    Forbidden: |run| call("forbid", [&run.field, &hex(run.first), &hex(run.last)]);
    StateValue: |value| call("state_value", [&value.state, &value.value]);
    FieldTerm: |term| call("field_times", [&decimal(term.factor), &term.field.name, &term.field.slot, &term.field.bits]);
    FieldSum: |sum| call("field_sum", [&decimal(sum.constant), &sum.terms]);
    FieldRelation: |relation| table!(relation => FieldRelation { text, left, comparison, right, when } always [comparison]);
    Expectation: |expected| table!(expected => Expectation { measures, text, equals, firmness, when } always [measures]);
    StateChange: |change| table!(change => StateChange { to, when } always [to]);
    StateVariable: |state| table!(state => StateVariable { name, about, values, reset } always [reset]);
    CommandPage: |page| table!(page => CommandPage { name, about, select });
    CommandSequence: |sequence| table!(sequence => CommandSequence { name, about, purpose, source, page, steps, inferred, errata } always [purpose]);
    MemoryShape: |memory| table!(memory => MemoryShape { source, page, about, columns, rows, layout, inferred, errata } always [layout]);
    Glass: |glass| table!(glass => Glass { columns, rows, column_offset, row_offset, bgr, inverted });
    ModuleRequirement: |required| table!(required => ModuleRequirement { settings, command, about, source, page, firmness, inferred, errata });
}
