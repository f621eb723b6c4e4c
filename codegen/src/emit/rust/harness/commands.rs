//! The tests of the command types and of the waits.

use panelspec_core::tables::{Access, Command, Commands, Field, ParameterKind, Row};
use panelspec_core::{Dimension, Panel, Quantity, Ratio, Unit, Verdict};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{expected, verdict_name};
use crate::emit::rust::command_shape::{
    EnumNames, Placed, has_bytes, placed, run_as_field, sent_fields,
};
use crate::emit::rust::literal::{self, decimal, hex, list};
use crate::emit::rust::{enums, names};

/// The length of a frame in `panelspec_core::harness::wait`.
const FRAME_NANOSECONDS: i64 = 10_000_000;

pub(super) fn tests(panel: &Panel) -> Vec<TokenStream> {
    let mut tests = Vec::new();
    if let Some(commands) = panel.commands {
        let enum_names = EnumNames::new(commands);
        tests.push(bare_commands(commands));
        let with_bytes = commands.rows.iter().filter(|command| has_bytes(command));
        tests.extend(with_bytes.map(|command| command_test(command, &enum_names)));
    }
    tests.push(waits(panel));
    tests
}

fn byte_list(bytes: &[u8]) -> TokenStream {
    let bytes = bytes.iter().map(|&byte| hex(byte.into()));
    quote!([#(#bytes),*])
}

fn bare_commands(commands: &Commands) -> TokenStream {
    let mut checks = TokenStream::new();
    for command in commands.rows.iter().filter(|command| !has_bytes(command)) {
        let name = names::type_name(command.name);
        let bytes = byte_list(&[command.opcode]);
        checks.extend(quote!(harness::sends(panel::commands::#name.as_bytes(), &#bytes);));
    }
    if checks.is_empty() {
        checks
    } else {
        quote!(#[test] fn commands_with_no_parameters() { #checks })
    }
}

/// A command's bytes, put together bit by bit rather than by the code under test.
struct Bytes(Vec<u8>);

impl Bytes {
    fn after_power_on(command: &Command) -> Self {
        let mut bytes = Self(vec![0; command.most_bytes() + 1]);
        bytes.0[0] = command.opcode;
        for placed in placed(command) {
            for field in placed.parameter.fields().iter().filter(|field| field.joins.is_empty()) {
                bytes.set_field(placed, field, field.reset);
            }
            let fixed = (0..32).filter(|bit| placed.parameter.fixed_mask >> bit & 1 == 1);
            for bit in fixed {
                bytes.set_bit(placed, bit, placed.parameter.fixed_value >> bit & 1 == 1);
            }
        }
        bytes
    }

    /// Those that are sent, if no parameter after the one at place `last_set` was set.
    fn sent(&self, command: &Command, last_set: u16) -> &[u8] {
        for Placed { parameter, at } in placed(command) {
            if at > last_set && parameter.optional && parameter.kind != ParameterKind::Key {
                return &self.0[..at.into()];
            }
        }
        &self.0
    }

    fn set_bit(&mut self, Placed { parameter, at }: Placed, bit: u8, is_set: bool) {
        let byte = &mut self.0[usize::from(at + parameter.bytes - 1 - u16::from(bit / 8))];
        *byte = *byte & !(1 << (bit % 8)) | u8::from(is_set) << (bit % 8);
    }

    fn set_field(&mut self, placed: Placed, field: &Field, code: u32) {
        let bits = field.bits.iter().rev().flat_map(|run| run.low..=run.high);
        for (place, bit) in bits.enumerate() {
            self.set_bit(placed, bit, code >> place & 1 == 1);
        }
    }
}

/// A value for a field's setter.
struct Probe {
    code: u32,
    value: TokenStream,
    can_refuse: bool,
    /// Whether the getter gives a `Result`.
    may_be_undefined: bool,
}

/// The highest code that a field can be set to, or the lowest.
fn probe(command: &Command, field: &Field, is_high: bool, enum_names: &EnumNames) -> Probe {
    let code = if is_high { field.max_code() } else { 0 };
    let plain = |value, can_refuse| Probe { code, value, can_refuse, may_be_undefined: false };
    if let Some(value) = field.scale.and_then(|_| field.value(code)) {
        let value = literal::value(value);
        return plain(quote!(panelspec_core::#value), true);
    }
    let mut meanings = enums::meanings(field);
    meanings.sort_by_key(|meaning| meaning.codes[0].code);
    let meaning = if is_high { meanings.last() } else { meanings.first() };
    if let (Some(name), Some(meaning)) = (enum_names.of(command, field), meaning) {
        let variant = &meaning.name;
        return Probe {
            code: meaning.codes[0].code,
            value: quote!(panel::commands::#name::#variant),
            can_refuse: false,
            may_be_undefined: !enums::is_complete(field),
        };
    }
    match field.width() {
        1 => plain(quote!(#is_high), false),
        width => plain(decimal(code), !matches!(width, 8 | 16 | 32)),
    }
}

/// Sets each field to its highest code and to its lowest, and holds the bytes against the spec.
fn command_test(command: &Command, enum_names: &EnumNames) -> TokenStream {
    let name = names::type_name(command.name);
    let mut bytes = Bytes::after_power_on(command);
    let mut last_set = 0;
    let expected = byte_list(bytes.sent(command, last_set));
    let mut steps = quote! {
        let command = panel::commands::#name::new();
        harness::sends(command.as_bytes(), &#expected);
    };
    for is_high in [true, false] {
        let mut setters = TokenStream::new();
        let mut reads = TokenStream::new();
        // Neighbours go opposite ways, so that a field that spills into the next one shows.
        let mut goes_high = is_high;
        for placed in placed(command) {
            for field in placed.parameter.fields() {
                if field.access == Access::ReadOnly {
                    continue;
                }
                let Probe { code, value, can_refuse, may_be_undefined } =
                    probe(command, field, goes_high, enum_names);
                goes_high = !goes_high;
                bytes.set_field(placed, field, code);
                last_set = placed.at.max(last_set);
                let setter = names::setter(field, "");
                let unwrapped = can_refuse.then(|| quote!(.unwrap()));
                setters.extend(quote!(.#setter(#value) #unwrapped));
                if is_high && !is_overlaid(command, field) {
                    let getter = names::getter(field, "");
                    let value = if may_be_undefined { quote!(Ok(#value)) } else { value };
                    reads.extend(quote!(harness::gives(command.#getter(), #value);));
                }
            }
            if let Some(run) = run_as_field(placed.parameter).filter(|_| is_high) {
                bytes.0[usize::from(placed.at)..=placed.parameter.end()].fill(0xA5);
                last_set = placed.at.max(last_set);
                let count = decimal(placed.parameter.bytes);
                let getter = names::getter(&run, "");
                let setter = names::setter(&run, "");
                setters.extend(quote!(.#setter([0xA5; #count])));
                reads.extend(quote!(harness::gives(command.#getter(), [0xA5; #count]);));
            }
        }
        if !setters.is_empty() {
            let expected = byte_list(bytes.sent(command, last_set));
            steps.extend(quote! {
                let command = command #setters;
                harness::sends(command.as_bytes(), &#expected);
                #reads
            });
        }
    }
    let test = format_ident!("command_{}", names::test_suffix(command.name));
    quote!(#[test] fn #test() { #steps })
}

/// Whether the field joins others, or is joined by one, so that another setter changes it too.
fn is_overlaid(command: &Command, field: &Field) -> bool {
    !field.joins.is_empty() || sent_fields(command).any(|other| other.joins.contains(&field.name))
}

/// How many nanoseconds one of the row's unit is.
fn unit_length(row: &Row) -> Option<Ratio> {
    match row.unit.dimension() {
        Dimension::Frames => Some(Ratio::whole(FRAME_NANOSECONDS)),
        _ => Quantity::new(Ratio::ONE, row.unit).in_unit(Unit::Nanosecond),
    }
}

fn verdict_after(row: &Row, nanoseconds: i64) -> Option<Verdict> {
    expected::verdict(row, Ratio::whole(nanoseconds).checked_div(unit_length(row)?)?, &[])
}

/// Each limit, and a nanosecond to either side, with the verdict that the spec gives it.
fn wait_probes(row: &Row) -> Option<Vec<TokenStream>> {
    let unit = unit_length(row).filter(|_| row.inputs().next().is_none())?;
    let mut times = Vec::new();
    for limits in [Some(&row.limits), row.other_reading].into_iter().flatten() {
        for bound in limits.bounds() {
            let limit = bound.offset.checked_mul(unit)?.floor();
            times.extend([limit.checked_sub(1)?, limit, limit.checked_add(1)?]);
        }
    }
    times.retain(|&time| time >= 0);
    times.sort_unstable();
    times.dedup();
    let mut probes = Vec::new();
    for time in times {
        let mut verdict = verdict_after(row, time)?;
        // The harness chooses no condition, so a verdict needs the rows for all of them to agree.
        for other in row.alternatives() {
            if verdict_after(other, time)? != verdict {
                verdict = Verdict::Unknown;
                break;
            }
        }
        let verdict = verdict_name(verdict);
        let time = decimal(time);
        probes.push(quote!((#time, #verdict)));
    }
    Some(probes)
}

/// The waits of a part through the judge, and for a module those of its controller too.
fn waits(panel: &Panel) -> TokenStream {
    let mut checks = TokenStream::new();
    for (place, wait) in (0..).map_while(|place| Some((place, panel.wait(place)?))) {
        if let Some(probes) = wait_probes(wait.row) {
            let id = wait.row.id;
            let place = decimal(place as u32);
            let probes = list(probes);
            checks.extend(quote!(harness::wait(&panel::PANEL, #place, #id, #probes);));
        }
    }
    if checks.is_empty() { checks } else { quote!(#[test] fn waits_between_events() { #checks }) }
}
