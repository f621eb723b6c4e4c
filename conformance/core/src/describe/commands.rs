//! A controller's commands, with its states and pages.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::parameters;
use super::phrases::{hex, joined, labelled, list, only_if, optional, sorted};
use super::property::{Property, data, remark, words};
use super::settings::RegisterIndex;
use super::table::{Item, Table};
use crate::Panel;
use crate::tables::{
    Citation, Command, CommandPage, Commands, Expectation, FieldRelation, Firmness, Setting,
    StateChange, StateValue, StateVariable,
};

const COMMANDS: &str = "commands";

pub(super) fn set(panel: &Panel, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Some(commands) = panel.commands else { return };
    let Commands {
        source,
        page,
        about,
        params_as_commands,
        states,
        pages,
        rows,
        inferred,
        errata,
        // It follows from the parameters.
        slots: _,
        non_exhaustive: (),
    } = *commands;
    let head = Item::whole(COMMANDS, format!("{} commands", rows.len())).errata(errata).with([
        words("source", Citation { source, page }).under("Datasheet"),
        words("about", about).under("About"),
        data("params_as_commands", params_as_commands)
            .under("Parameters")
            .shown_as(only_if(params_as_commands, "sent as opcodes are, with D/C low")),
        words("inferred", inferred).under("Inferred"),
    ]);
    let overview =
        Table::new("Command set", &["opcode", "command", "page", "bytes", "about"], head);
    add(overview.with_rows(rows.iter().map(|command| summary(command, commands))));
    if !states.is_empty() {
        let table = Table::new("States", &["state", "values", "reset", "about"], Item::repeat());
        add(table.with_rows(states.iter().map(state)));
    }
    if !pages.is_empty() {
        let table = Table::new("Pages", &["page", "select", "about"], Item::repeat());
        add(table.with_rows(pages.iter().enumerate().map(|each| command_page(each, index))));
    }
    for each in rows {
        add(command(each, commands, index));
    }
}

fn summary(command: &Command, commands: &Commands) -> Item {
    Item::repeat().with([
        remark("opcode", hex(command.opcode.into())),
        remark("command", command.name),
        remark("page", pages_of(command, commands)),
        remark("bytes", length(command)),
        remark("about", command.about),
    ])
}

/// Nothing if the command is on every page.
fn pages_of(command: &Command, commands: &Commands) -> String {
    let mut names = Vec::new();
    for (place, page) in commands.pages.iter().enumerate() {
        if command.is_on_page(place) {
            names.push(page.name);
        }
    }
    if names.len() == commands.pages.len() { String::new() } else { list(names) }
}

/// `4`, `1 to 3`, `any`, `reads 2`.
fn length(command: &Command) -> String {
    let sent = match (command.fewest_bytes(), command.most_bytes()) {
        (0, _) if command.streams => "any".into(),
        (fewest, _) if command.streams => format!("{fewest} or more"),
        (_, 0) => String::new(),
        (fewest, most) if fewest == most => most.to_string(),
        (fewest, most) => format!("{fewest} to {most}"),
    };
    let read = match command.returns.last() {
        _ if command.returns_stream => "reads any".into(),
        Some(last) => format!("reads {}", last.end()),
        None => String::new(),
    };
    list([sent, read])
}

fn state(state: &StateVariable) -> Item {
    let StateVariable { name, about, values, reset, non_exhaustive: () } = *state;
    Item::whole(format!("states.{name}"), list(values)).inside(COMMANDS).with([
        remark("state", name),
        data("values", sorted(values)).shown_as(list(values)),
        data("reset", optional(values.get(usize::from(reset)))),
        words("about", about),
    ])
}

fn command_page((place, page): (usize, &CommandPage), index: &RegisterIndex) -> Item {
    let CommandPage { name, about, select, non_exhaustive: () } = *page;
    Item::whole(format!("pages.{name}"), index.in_words(select)).inside(COMMANDS).with([
        remark("page", name),
        index.settings("select", select),
        words("about", about),
        data("first", only_if(place == 0, "selected after a reset")).under("about"),
    ])
}

/// `sleep = asleep`.
fn state_value(value: StateValue, states: &[StateVariable]) -> String {
    let state = states.get(usize::from(value.state)).unwrap_or(&StateVariable::BLANK);
    format!("{} = {}", state.name, optional(state.values.get(usize::from(value.value))))
}

pub(super) fn state_values(
    key: &'static str,
    values: &[StateValue],
    states: &[StateVariable],
) -> Property {
    data(key, sorted(values.iter().map(|value| state_value(*value, states))))
}

/// Statements that each hold under some settings.
fn conditional(
    key: &'static str,
    statements: impl Iterator<Item = (String, &'static [Setting])>,
    index: &RegisterIndex,
) -> Property {
    let mut texts = Vec::new();
    for (statement, when) in statements {
        texts.push(statement + &labelled(" if", &index.in_digits(when)));
    }
    let shown = joined(texts.iter().map(String::as_str));
    data(key, sorted(texts)).shown_as(shown)
}

fn command(command: &'static Command, commands: &Commands, index: &RegisterIndex) -> Table {
    let Command {
        name,
        aliases,
        about,
        source,
        page,
        opcode,
        role,
        needs,
        sets,
        relations,
        gives,
        inferred,
        errata,
        in_opcode,
        params,
        returns,
        // `pages_of` and `length` have these.
        on_pages: _,
        streams: _,
        returns_stream: _,
        // The order of the commands means nothing.
        index: _,
        non_exhaustive: (),
    } = *command;
    let sets = sets.iter().map(|&StateChange { to, when, non_exhaustive: () }| {
        (state_value(to, commands.states), when)
    });
    let relations = relations.iter().map(|relation| {
        let FieldRelation { text, when, left: _, comparison: _, right: _, non_exhaustive: () } =
            *relation;
        (text.into(), when)
    });
    let gives = gives.iter().map(|expected| {
        let Expectation { measures, text, when, firmness, equals: _, non_exhaustive: () } =
            *expected;
        let note =
            if firmness == Firmness::Firm { String::new() } else { format!(" ({firmness})") };
        (format!("{measures} = {text}{note}"), when)
    });
    let id = format!("{COMMANDS}.{name}");
    let opcode = hex(opcode.into());
    let head = Item::whole(&id, format!("opcode {opcode}")).inside(COMMANDS).errata(errata).with([
        data("opcode", &opcode).compared_only(),
        words("about", about).under("About"),
        data("aliases", sorted(aliases)).under("Also called"),
        words("source", Citation { source, page }).under("Datasheet"),
        data("on_page", pages_of(command, commands)).under("Only on page"),
        data("bytes", length(command)).under("Bytes"),
        data("role", optional(role)).under("Role").detail(),
        state_values("needs", needs, commands.states).under("Needs"),
        conditional("sets", sets, index).under("Sets"),
        conditional("relations", relations, index).under("Must hold"),
        conditional("gives", gives, index).under("Expects"),
        words("inferred", inferred).under("Inferred"),
    ]);
    let mut table = Table::new(format!("{name}, {opcode}"), parameters::COLUMNS, head).named(name);
    table
        .rows
        .extend(in_opcode.into_iter().flat_map(|data| parameters::in_opcode(data, &id, index)));
    table.rows.extend(parameters::sent(params, &id, index));
    table.rows.extend(parameters::read(returns, &id, index));
    table
}
