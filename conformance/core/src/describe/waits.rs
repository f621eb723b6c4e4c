//! Waits, and sequences of commands.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::commands::state_values;
use super::limits;
use super::phrases::{in_any_unit, list, only_if};
use super::property::{data, remark, spelt, words};
use super::table::{Item, Table};
use crate::Panel;
use crate::tables::{Citation, CommandSequence, CommandStep, Commands, Wait};

const COLUMNS: &[&str] =
    &["key", "symbol", "after", "before", "min", "typ", "max", "unit", "when", "name", "note"];

fn commands_of(panel: &Panel) -> &'static Commands {
    panel.chip().commands.unwrap_or(&Commands::BLANK)
}

pub(super) fn waits(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let commands = commands_of(panel);
    let table = Table::new("", COLUMNS, Item::repeat());
    add(table.with_rows(panel.waits.iter().map(|each| wait(each, commands))));
}

fn wait(wait: &Wait, commands: &Commands) -> Item {
    let Wait { row, after, before, needed, during, non_exhaustive: () } = *wait;
    let mut item = limits::row(row, Citation::default(), "");
    // A name that only repeats the events is of no use beside them.
    if row.name.starts_with(&format!("{after} to ")) {
        let is_name = |property: &super::Property| property.key == "name";
        let each =
            item.properties.into_iter().map(|it| if is_name(&it) { it.detail() } else { it });
        item.properties = each.collect();
    }
    item.with([
        data("after", after),
        data("before", before),
        data("needed", needed).under("after").shown_as(only_if(needed, "needed")),
        state_values("while", during, commands.states).under("when"),
    ])
}

pub(super) fn sequences(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let commands = commands_of(panel);
    let columns = ["name", "steps", "about", "source", "inferred"];
    let table = Table::new("", &columns, Item::repeat());
    add(table.with_rows(panel.command_sequences.iter().map(|each| sequence(each, commands))));
}

fn sequence(sequence: &CommandSequence, commands: &Commands) -> Item {
    let CommandSequence {
        name,
        about,
        purpose,
        source,
        page,
        steps,
        inferred,
        errata,
        non_exhaustive: (),
    } = *sequence;
    let shown = list(steps.iter().map(|each| step(each, commands)));
    let meaning = list(steps.iter().map(|each| match *each {
        CommandStep::Wait(time) => in_any_unit(time),
        CommandStep::Command { opcode, params, .. } | CommandStep::Raw { opcode, params } => {
            bytes("", [opcode].iter().chain(params))
        }
        CommandStep::Pin { .. } => step(each, commands),
    }));
    Item::whole(format!("sequences.{name}"), &shown).errata(errata).with([
        remark("name", name),
        data("purpose", purpose).detail(),
        spelt("steps", shown, meaning),
        words("about", about),
        words("source", Citation { source, page }),
        words("inferred", inferred),
    ])
}

/// `COLMOD 55`, `raw EF 03`, `RESX low`, `wait 5 ms`.
fn step(step: &CommandStep, commands: &Commands) -> String {
    match *step {
        CommandStep::Command { index, opcode, params } => {
            let command = commands.rows.get(usize::from(index));
            let data = command.and_then(|command| command.in_opcode).map(|_| opcode);
            bytes(command.map_or("", |command| command.name), data.iter().chain(params))
        }
        CommandStep::Raw { opcode, params } => bytes("raw", [opcode].iter().chain(params)),
        CommandStep::Pin { name, high, signal: _ } => {
            format!("{name} {}", if high { "high" } else { "low" })
        }
        CommandStep::Wait(time) => format!("wait {time}"),
    }
}

fn bytes<'a>(name: &str, bytes: impl Iterator<Item = &'a u8>) -> String {
    let mut words = Vec::from([String::from(name)]);
    words.extend(bytes.map(|byte| format!("{byte:02X}")));
    words.join(" ")
}
