//! Tells a table of commands from a font or a gamma curve, and one form of table from another.

use std::collections::HashSet;

use panelspec_core::digits::{Digits, Notation, Radix};
use panelspec_core::tables::Commands;

use super::builder::Builder;
use super::counted::Reading;
use super::item::Item;
use crate::start_up::sequence::{Form, Origin, Pace, Sequence};

pub(super) const NO_COMMANDS: &str = "it does not read as commands";

pub(super) fn is_named_as_start_up(name: &str) -> bool {
    let name = name.to_lowercase();
    ["init", "cmd", "command", "seq", "start", "setup"].iter().any(|word| name.contains(word))
}

/// Whether counted bytes look like commands even if their name does not.
pub(super) fn is_plausible(commands: &Commands, reading: &Reading) -> bool {
    let hits = reading.hits(commands);
    if reading.is_whole() {
        hits >= 2 && 4 * hits >= reading.len() || hits == reading.len() && hits > 0
    } else {
        hits >= 3 && 2 * hits >= reading.len() || hits == 2 && reading.len() == 2
    }
}

/// The commands in an array of numbers; `None` if it holds none. `is_expected` says that something
/// other than its content speaks for it.
pub(super) fn read(
    commands: &'static Commands,
    name: &str,
    items: &[Item],
    is_expected: bool,
) -> Option<Sequence> {
    let reading = Reading::best(commands, items);
    if !commands.params_as_commands {
        let is_likely = is_expected && (reading.is_whole() || reading.hits(commands) > 0);
        let is_table = is_likely && reading.len() > 0 || is_plausible(commands, &reading);
        return is_table.then(|| reading.sequence(commands, name, Form::Counted));
    }
    let is_exact = reading.is_whole() && reading.len() >= 2;
    let hits = reading.hits(commands);
    if is_exact && 4 * hits >= 3 * reading.len() || hits >= 4 && 2 * hits > reading.len() {
        return Some(reading.sequence(commands, name, Form::Counted));
    }
    let mut builder = Builder::new(commands, name, Form::Flat);
    items.iter().for_each(|item| builder.opcode(item));
    builder.sequence.pace = Pace::Unknown;
    (is_expected || is_varied(commands, &builder.sequence)).then_some(builder.sequence)
}

/// A flat list with no syntax around it, such as `AE D5 80`; `None` if `text` is not one.
pub(super) fn read_bare(commands: &'static Commands, text: &str) -> Option<Sequence> {
    let has_prefixes = text.contains("0x") || text.contains("0X");
    let mut builder = Builder::new(commands, "", Form::Flat);
    builder.sequence.pace = Pace::Unknown;
    for (line, content) in (1..).zip(text.lines()) {
        for word in content.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
            let digits = if has_prefixes {
                Digits::of(word, Notation::C)
            } else {
                Digits::new(word.trim_end_matches('h'), Radix::Hexadecimal)
            };
            builder.opcode(&Item::number(digits.value::<u8>().ok()?, Origin::Line(line)));
        }
    }
    Some(builder.sequence)
}

/// Nearly any byte is some command of a flat list, but only a picture repeats the same few.
fn is_varied(commands: &Commands, sequence: &Sequence) -> bool {
    let listed = sequence.sent().filter_map(|sent| commands.on_any_page(sent.opcode.known()?));
    let distinct: HashSet<_> = listed.map(|command| command.index).collect();
    distinct.len() >= 4 && 4 * distinct.len() >= 3 * sequence.sent().count()
}
