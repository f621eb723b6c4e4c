//! From field values to the bytes of commands.

use panelspec_core::model::{CommandJudge, Observed};
use panelspec_core::tables::{Command, Commands, Field, Parameter, ParameterKind, ResetKind};
use panelspec_core::{Panel, Verdict};

use super::commands_of;
use crate::commands::hexadecimal;
use crate::fields::{self, normalised};
use crate::input::{InputError, quoted};
use crate::writes::EncodedField;

/// The commands for some field values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EncodedCommands {
    /// In the order that they were first named.
    pub commands: Vec<EncodedCommand>,
    /// What the datasheet holds against the values, and the pages that must be selected first.
    pub warnings: Vec<String>,
}

/// One command, with the fields that were not named as they are after power on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EncodedCommand {
    /// The command.
    pub command: &'static Command,
    /// Its opcode, then its parameters.
    pub bytes: Vec<u8>,
    /// The fields that were named.
    pub fields: Vec<EncodedField>,
}

/// A command whose fields are being set.
struct Draft {
    command: &'static Command,
    parts: Vec<Part>,
    fields: Vec<EncodedField>,
}

struct Part {
    parameter: &'static Parameter,
    value: u32,
    /// The bits that were set.
    given: u32,
}

/// Encodes `FIELD=VALUE`, `COMMAND.FIELD=VALUE`, and the names of commands alone.
///
/// A value is physical (`1.1V`) or a name; `0x` or `0b` gives the code itself.
pub fn encode(
    panel: &'static Panel,
    assignments: &[impl AsRef<str>],
) -> Result<EncodedCommands, InputError> {
    let commands = commands_of(panel)?;
    let mut drafts: Vec<Draft> = Vec::new();
    for assignment in assignments.iter().map(AsRef::as_ref) {
        if assignment.contains('=') {
            let (name, text) = fields::assignment(assignment)?;
            let (command, field) = find_field(commands, name)?;
            draft_of(&mut drafts, command).set(field, text)?;
        } else {
            let names = commands.rows.iter().map(|command| command.name);
            let command = find_command(commands, assignment);
            draft_of(
                &mut drafts,
                command.ok_or_else(|| InputError::unknown("command", assignment, names))?,
            );
        }
    }
    let mut encoded = EncodedCommands { commands: Vec::new(), warnings: Vec::new() };
    let mut judge = CommandJudge::new(panel);
    for draft in drafts {
        let command = draft.command;
        let bytes = draft.bytes()?;
        encoded.warnings.extend(draft.made_up());
        if !judge.page().is_some_and(|page| command.is_on_page(page))
            && let Some((page, select)) = selection(commands, command)
        {
            faults(&mut judge, &select);
            let select = hexadecimal(select.into_iter().map(Some));
            encoded
                .warnings
                .push(format!("{} is on page {page}: send {select} first", command.name));
        }
        encoded.warnings.extend(faults(&mut judge, &bytes));
        encoded.commands.push(EncodedCommand { command, bytes, fields: draft.fields });
    }
    Ok(encoded)
}

fn draft_of<'a>(drafts: &'a mut Vec<Draft>, command: &'static Command) -> &'a mut Draft {
    let place = drafts.iter().position(|draft| draft.command.index == command.index);
    let place = place.unwrap_or(drafts.len());
    if place == drafts.len() {
        drafts.push(Draft::new(command));
    }
    &mut drafts[place]
}

fn find_command(commands: &Commands, name: &str) -> Option<&'static Command> {
    let is_it = |own: &&str| normalised(own) == normalised(name);
    commands.rows.iter().copied().find(|it| is_it(&it.name) || it.aliases.iter().any(is_it))
}

fn fields_of(command: &'static Command) -> impl Iterator<Item = &'static Field> {
    command.all_sent().flat_map(Parameter::fields)
}

fn find_field(
    commands: &Commands,
    name: &str,
) -> Result<(&'static Command, &'static Field), InputError> {
    let (head, tail) = name.split_once('.').unwrap_or((name, name));
    let is_named = |field: &&Field| normalised(field.name) == normalised(tail);
    let named = find_command(commands, head);
    let mut found = Vec::new();
    for &command in commands.rows {
        if let Some(field) = fields_of(command).find(is_named) {
            if named.is_some_and(|named| named.index == command.index) {
                return Ok((command, field));
            }
            found.push((command, field));
        }
    }
    let is_qualified = name.contains('.');
    match (named, &found[..]) {
        (_, [only]) if !is_qualified => Ok(*only),
        (Some(command), _) if is_qualified => {
            let kind = format!("field of {}", command.name);
            Err(InputError::unknown(&kind, tail, fields_of(command).map(|field| field.name)))
        }
        (Some(command), _) => match Vec::from_iter(fields_of(command))[..] {
            [only] => Ok((command, only)),
            [] => Err(InputError::new(format!("{} has no fields; name it alone", command.name))),
            ref several => {
                let names: Vec<_> = several.iter().map(|field| field.name).collect();
                let cause = format!(
                    "{} is a command; name one of its fields: {}",
                    command.name,
                    names.join(", ")
                );
                Err(InputError::new(cause))
            }
        },
        (None, _) if is_qualified => {
            Err(InputError::unknown("command", head, commands.rows.iter().map(|it| it.name)))
        }
        (None, []) => {
            let all = commands.rows.iter().flat_map(|command| fields_of(command));
            Err(InputError::unknown("field", name, all.map(|field| field.name)))
        }
        (None, several) => {
            let names: Vec<_> =
                several.iter().map(|(it, field)| format!("{}.{}", it.name, field.name)).collect();
            Err(InputError::new(format!("{} could be {}", quoted(name), names.join(" or "))))
        }
    }
}

impl Draft {
    fn new(command: &'static Command) -> Self {
        let part = |parameter: &'static Parameter| {
            let value = parameter.reset(ResetKind::Power).value & !parameter.fixed_mask;
            Part { parameter, value: value | parameter.fixed_value, given: 0 }
        };
        Self { command, parts: command.all_sent().map(part).collect(), fields: Vec::new() }
    }

    fn set(&mut self, field: &'static Field, text: &str) -> Result<(), InputError> {
        let holds_it = |part: &&mut Part| part.parameter.register.field(field.name).is_some();
        let Some(part) = self.parts.iter_mut().find(holds_it) else { return Ok(()) };
        let (field, code) = fields::resolve(&part.parameter.register, field, text)?;
        let value = field.set(part.value, code).unwrap_or(part.value);
        if (value ^ part.value) & part.given != 0 {
            let setting = fields::setting(field, code);
            return Err(InputError::new(format!(
                "{} = {setting} contradicts an earlier value",
                field.name
            )));
        }
        part.value = value;
        part.given |= field.mask();
        if self.fields.iter().all(|old| old.field.name != field.name) {
            self.fields.push(EncodedField { field, code, meaning: fields::meaning(field, code) });
        }
        Ok(())
    }

    /// An optional parameter is left off unless it or a later one is set. No field sets a key.
    fn sent(&self) -> &[Part] {
        let set = self.parts.iter().rposition(|part| part.given != 0).map_or(0, |last| last + 1);
        let is_left_off =
            |part: &Part| part.parameter.optional && part.parameter.kind != ParameterKind::Key;
        let later = self.parts[set..].iter().position(is_left_off);
        &self.parts[..later.map_or(self.parts.len(), |count| set + count)]
    }

    fn bytes(&self) -> Result<Vec<u8>, InputError> {
        let mut bytes = vec![self.command.opcode];
        for (place, Part { parameter, value, .. }) in self.sent().iter().enumerate() {
            if place == 0 && self.command.in_opcode.is_some() {
                bytes[0] |= *value as u8 & self.command.data_mask();
            } else if parameter.kind == ParameterKind::Run {
                let name = self.command.name;
                return Err(InputError::new(format!(
                    "{name} takes a table of bytes, which no field gives"
                )));
            } else {
                bytes.extend(
                    value.to_be_bytes().iter().skip(4_usize.saturating_sub(parameter.bytes.into())),
                );
            }
        }
        Ok(bytes)
    }

    /// The warning for fields that are neither named nor have a value after power on.
    fn made_up(&self) -> Option<String> {
        let mut names = Vec::new();
        for part in self.sent() {
            let known = part.given | part.parameter.reset(ResetKind::Power).known;
            let unknown = part.parameter.fields().iter().filter(|field| field.mask() & !known != 0);
            names.extend(unknown.map(|field| field.name));
        }
        let command = self.command.name;
        let text = format!(
            "the datasheet gives no reset value, so 0 is sent for {} of {command}",
            names.join(", ")
        );
        (!names.is_empty()).then_some(text)
    }
}

/// The first page that `command` is on, and the bytes that select it.
fn selection(commands: &Commands, command: &Command) -> Option<(&'static str, Vec<u8>)> {
    let (_, page) =
        commands.pages.iter().enumerate().find(|(place, _)| command.is_on_page(*place))?;
    let (selector, _) = commands.at_slot(page.select.first()?.address)?;
    let mut draft = Draft::new(selector);
    for setting in page.select {
        let part =
            draft.parts.iter_mut().find(|it| it.parameter.register.address == setting.address)?;
        part.value = part.value & !setting.mask | setting.bits;
        part.given |= setting.mask;
    }
    Some((page.name, draft.bytes().ok()?))
}

/// What `check writes` holds against the values in `bytes`. Waits and states are no part of those.
fn faults(judge: &mut CommandJudge, bytes: &[u8]) -> Vec<String> {
    let params: Vec<_> = bytes.iter().skip(1).copied().map(Some).collect();
    let findings = judge.send(bytes.first().copied(), &params).iter().filter(|finding| {
        let is_of_order = matches!(
            finding.about,
            Observed::Wait { .. } | Observed::Unordered { .. } | Observed::WrongState { .. }
        );
        finding.verdict != Verdict::Pass && !is_of_order
    });
    findings.map(ToString::to_string).collect()
}
