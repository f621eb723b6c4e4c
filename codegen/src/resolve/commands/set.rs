//! The command set: each command, and the pages that it is on.

use std::collections::HashSet;

use panelspec_core::tables::{
    Citation, Command, CommandPage, Commands, Field, Parameter, Register, StateChange,
    StateVariable,
};

use super::parameters::{List, OpenParameter};
use crate::diagnostics::Diagnostic;
use crate::resolve::settings::FieldIndex;
use crate::resolve::{Resolver, keep, keep_all, optional, prose};
use crate::written::{self, At, Pairs, Text};

const MOST_COMMANDS: usize = 1024;

/// Words that a wait or a step means otherwise.
const RESERVED: [&str; 3] = ["any", "raw", "wait"];

/// A command that names no field yet, since those of later commands are not known.
struct OpenCommand<'a> {
    command: Command,
    written: &'a written::Command,
    /// The data in its opcode, then its parameters.
    sent: Vec<OpenParameter<'a>>,
}

/// Whether some byte is the opcode of both.
pub(crate) fn opcodes_meet(first: &Command, second: &Command) -> bool {
    (first.opcode ^ second.opcode) & !first.data_mask() & !second.data_mask() == 0
}

fn set_sent(command: &mut Command, has_data: bool, sent: Vec<Parameter>) {
    let (data, params) = keep_all(sent).split_at(has_data.into());
    command.in_opcode = data.first();
    command.params = params;
}

impl<'a> Resolver<'a> {
    pub(super) fn command_set(&mut self, written: &'a At<written::Commands>) -> &'static Commands {
        let id = self.place("commands", written.span);
        let citation = self.citation(&written.source, &written.page);
        let states = self.states(&written.states);
        let pages = self.at_most(&written.pages, Commands::MOST_PAGES, "pages", |page| page.0.span);

        let mut slots = 0;
        let mut open: Vec<OpenCommand> = Vec::new();
        let mut taken = HashSet::new();
        for row in self.at_most(&written.rows, MOST_COMMANDS, "commands", |row| row.span) {
            self.check_command_names(row, &mut taken);
            let Some(mut each) = self.command(row, citation, &mut slots) else {
                self.unresolved.insert(row.name.as_str());
                continue;
            };
            each.command.index = open.len() as u16;
            each.command.on_pages = self.named_pages(row, pages);
            open.push(each);
        }
        spread_over_pages(&mut open, pages.len());
        self.index_fields(open.iter().map(|each| &each.command));

        keep(Commands {
            source: citation.source,
            page: citation.page,
            about: optional(&written.about),
            params_as_commands: written.params_as_commands,
            states,
            pages: keep_all(pages.iter().map(|(name, page)| self.command_page(name, page))),
            rows: keep_all(open.iter().map(|each| keep(self.close(each, states)))),
            slots,
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            ..Commands::BLANK
        })
    }

    /// Lets settings name the sent fields of `commands`, as `FIELD` or `COMMAND.FIELD`.
    pub(super) fn index_fields<'c>(&mut self, commands: impl Iterator<Item = &'c Command>) {
        let mut holders = Vec::new();
        for command in commands {
            for parameter in command.all_sent() {
                holders.push(Register { name: command.name, ..parameter.register });
            }
        }
        let fields = holders.iter().flat_map(|it| it.fields.iter().map(move |field| (it, *field)));
        self.fields = FieldIndex::new(fields);
    }

    fn check_command_names(&mut self, written: &'a written::Command, taken: &mut HashSet<&'a str>) {
        for name in [&written.name].into_iter().chain(&written.aliases) {
            if RESERVED.contains(&name.as_str()) || name.as_str().contains('.') {
                let error =
                    Diagnostic::at(name.span, format!("a command cannot be named `{name}`"));
                self.errors
                    .push(error.help("a name has no dot, and is not `any`, `raw` or `wait`"));
            } else if !taken.insert(name.as_str()) {
                let error = Diagnostic::at(name.span, format!("`{name}` already names a command"));
                self.errors
                    .push(error.help("give each command names of its own, such as `NAME_BK1`"));
            }
        }
    }

    fn command(
        &mut self,
        written: &'a At<written::Command>,
        table: Citation,
        slots: &mut u16,
    ) -> Option<OpenCommand<'a>> {
        let name = self.name(&written.name);
        let id = self.place(format!("commands.{name}"), written.span);
        let data = self.opcode_data(id, &written.fields);
        let params = self.parameters(id, List::Params, &written.params);
        let returns = self.parameters(id, List::Returns, &written.returns);
        self.check_answer(&returns.parameters);
        let mut command = Command {
            name,
            aliases: keep_all(written.aliases.iter().map(|alias| self.name(alias))),
            about: optional(&written.about),
            source: written.source.as_ref().map_or(table.source, prose),
            page: self.page(&written.page).or(table.page.filter(|_| written.source.is_none())),
            role: self.optional_word(&written.role),
            streams: params.streams,
            returns: keep_all(returns.parameters.iter().map(|open| open.parameter)),
            returns_stream: returns.streams,
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            opcode: self.integer_in(&written.opcode, 0, 0xFF)?,
            ..Command::BLANK
        };
        let has_data = data.is_some();
        let mut sent: Vec<_> = data.into_iter().chain(params.parameters).collect();
        for open in &mut sent {
            self.give_slot(&mut open.parameter, slots, written.span);
        }
        set_sent(&mut command, has_data, sent.iter().map(|open| open.parameter).collect());
        Some(OpenCommand { command, written, sent })
    }

    /// What is read changes nothing.
    fn check_answer(&mut self, returns: &[OpenParameter]) {
        for field in returns.iter().flat_map(|open| &open.written_fields) {
            if !field.when.is_empty() || !field.sets.is_empty() || field.measures.is_some() {
                self.fail::<()>(
                    field.span,
                    "a field of an answer has no `when`, `sets` or `measures`",
                );
            }
        }
    }

    /// The mask of the pages that a command names; 0 if it names none.
    fn named_pages(
        &mut self,
        written: &written::Command,
        pages: &[(Text, written::CommandPage)],
    ) -> u32 {
        let known = || pages.iter().map(|(name, _)| name.as_str());
        let mut mask = 0;
        for name in written.on_page.iter() {
            match known().position(|page| page == name.as_str()) {
                Some(place) => mask |= 1 << place,
                None => {
                    let error = self.unknown("command page", name.as_str(), name.span, known());
                    self.errors.extend(error);
                }
            }
        }
        mask
    }

    fn command_page(&mut self, name: &Text, written: &written::CommandPage) -> CommandPage {
        self.place(format!("pages.{name}"), name.span);
        CommandPage {
            name: self.name(name),
            about: optional(&written.about),
            select: self.settings(&written.select),
            ..CommandPage::BLANK
        }
    }

    /// Fills in all that names a field or a state.
    fn close(&mut self, open: &OpenCommand, states: &[StateVariable]) -> Command {
        let mut command = open.command;
        let written = open.written;
        let mut sets = Vec::new();
        for (state, value) in written.sets.iter() {
            let to = self.state_value(states, state, value);
            sets.extend(to.map(|to| StateChange { to, ..StateChange::BLANK }));
        }
        let mut gives = Vec::new();
        let mut sent = Vec::new();
        for OpenParameter { parameter, written_fields } in &open.sent {
            let mut fields = Vec::new();
            for (field, written) in parameter.fields().iter().zip(written_fields) {
                let field = Field { when: self.own_settings(&command, &written.when), ..*field };
                sets.extend(self.changes_by_field(&command, &field, &written.sets, states));
                if let Some(measure) = &written.measures {
                    gives.extend(self.expectation_of_field(parameter, &field, measure));
                }
                fields.push(field);
            }
            let register = Register { fields: keep_all(fields), ..parameter.register };
            sent.push(Parameter { register, ..*parameter });
        }
        set_sent(&mut command, open.command.in_opcode.is_some(), sent);
        gives.extend(written.gives.iter().filter_map(|each| self.expectation(&command, each)));
        let relations = written.relations.iter().filter_map(|each| self.relation(&command, each));
        Command {
            relations: keep_all(relations),
            needs: self.state_values(states, &written.needs),
            sets: keep_all(sets),
            gives: keep_all(gives),
            ..command
        }
    }

    fn changes_by_field(
        &mut self,
        command: &Command,
        field: &Field,
        written: &Pairs<Pairs<Text>>,
        states: &[StateVariable],
    ) -> Vec<StateChange> {
        let mut changes = Vec::new();
        for (state, by_code) in written.iter() {
            for (code, value) in by_code.iter() {
                let setting = Pairs(vec![(Text::new(code.span, field.name), code.clone())]);
                let when = self.own_settings(command, &setting);
                let to = self.state_value(states, state, value);
                changes.extend(to.map(|to| StateChange { to, when, ..StateChange::BLANK }));
            }
        }
        changes
    }
}

/// Puts each command that names no page on all that have no command of their own at its opcode.
fn spread_over_pages(open: &mut [OpenCommand], pages: usize) {
    let all_pages = !u32::MAX.unbounded_shl(pages.max(1) as u32);
    let paged: Vec<_> =
        open.iter().map(|each| each.command).filter(|it| it.on_pages != 0).collect();
    for each in open.iter_mut().filter(|each| each.command.on_pages == 0) {
        let mut free = all_pages;
        for other in paged.iter().filter(|other| opcodes_meet(other, &each.command)) {
            free &= !other.on_pages;
        }
        // With no page left, lint reports the clash.
        each.command.on_pages = if free == 0 { all_pages } else { free };
    }
}
