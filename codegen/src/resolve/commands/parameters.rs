//! The parameters of a command, and the parts of its answer.

use panelspec_core::tables::{
    Commands, Field, Forbidden, Parameter, ParameterKind, Register, ResetKind, ResetValue,
};

use super::fields::{ResetValues, as_of_register, merge};
use crate::diagnostics::{Diagnostic, Span};
use crate::resolve::{Resolver, keep_all, keep_str, optional};
use crate::written::{self, At, Parameters, RegisterField, Text, TextOr};

const MOST_BYTES: u32 = 4096;
const MOST_FIELDS: usize = 64;

/// A parameter whose fields do not have their `when` yet, each beside what it was written as.
pub(super) struct OpenParameter<'a> {
    pub(super) parameter: Parameter,
    pub(super) written_fields: Vec<&'a At<written::Parameter>>,
}

/// The parameters of a command, or the parts of its answer.
#[derive(Default)]
pub(super) struct OpenList<'a> {
    pub(super) parameters: Vec<OpenParameter<'a>>,
    pub(super) streams: bool,
}

/// Which list of a command is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum List {
    Params,
    Returns,
}

impl List {
    fn key(self) -> &'static str {
        match self {
            Self::Params => "params",
            Self::Returns => "returns",
        }
    }
}

fn ones(bytes: u16) -> u32 {
    !u32::MAX.unbounded_shl(u32::from(bytes) * 8)
}

impl<'a> Resolver<'a> {
    pub(super) fn parameters(
        &mut self,
        command: &str,
        list: List,
        written: &'a Option<Parameters>,
    ) -> OpenList<'a> {
        let mut open = OpenList::default();
        let items = match written {
            None => return open,
            Some(TextOr::Long(items)) => items,
            Some(TextOr::Text(word)) => {
                self.word_in_list(word, list, &mut open);
                return open;
            }
        };
        for (index, item) in items.iter().enumerate() {
            let span = match item {
                TextOr::Text(word) => word.span,
                TextOr::Long(parameter) => parameter.span,
            };
            if open.streams {
                self.fail::<()>(span, "nothing can follow `stream`");
            }
            match item {
                TextOr::Text(word) => self.word_in_list(word, list, &mut open),
                TextOr::Long(parameter) => {
                    let id = format!("{command}.{}[{index}]", list.key());
                    let parameter = self.parameter(command, id, parameter);
                    open.parameters.extend(parameter);
                }
            }
        }
        let mut offset = 0;
        for (index, each) in open.parameters.iter_mut().enumerate() {
            each.parameter.offset = offset as u16;
            offset += u32::from(each.parameter.bytes);
            if offset > MOST_BYTES {
                let message = format!("`{}` may have at most {MOST_BYTES} bytes", list.key());
                self.fail::<()>(self.resolved.place(&command.to_owned().into()), message);
                open.parameters.truncate(index);
                break;
            }
        }
        open
    }

    fn word_in_list(&mut self, word: &Text, list: List, open: &mut OpenList) {
        match word.as_str() {
            "stream" => open.streams = true,
            "dummy" => {
                let register = Register { address: Parameter::NO_SLOT, ..Register::BLANK };
                let parameter =
                    Parameter { register, kind: ParameterKind::Dummy, ..Parameter::BLANK };
                open.parameters.push(OpenParameter { parameter, written_fields: Vec::new() });
            }
            _ => {
                let error = Diagnostic::at(word.span, format!("`{word}` is not a parameter"));
                let key = list.key();
                let help = format!("`{key}` is `stream`, or a list such as `[{{name: {word}}}]`");
                self.errors.push(error.help(help));
            }
        }
    }

    fn parameter(
        &mut self,
        command: &str,
        id: String,
        written: &'a At<written::Parameter>,
    ) -> Option<OpenParameter<'a>> {
        let kind = self.parameter_kind(written)?;
        let is_own_field = kind == ParameterKind::Value
            && written.fields.is_empty()
            && (written.name.is_some() || written.fixed.is_none());
        if let Some(key) = written.key_of_field().filter(|_| !is_own_field) {
            let error = Diagnostic::at(written.span, format!("`{key}` is a key of a field"));
            return self.report(error.help("move it to one of `fields`, or give this a `name`"));
        }
        let mut parameter = Parameter { kind, optional: written.optional, ..Parameter::BLANK };
        parameter.register.address = Parameter::NO_SLOT;
        parameter.register.name = written.name.as_ref().map_or("", |name| self.name(name));
        if let Some(count) = &written.count {
            parameter.bytes = self.integer_in(count, 1, MOST_BYTES)?;
        } else if let Some(bytes) = &written.bytes {
            parameter.bytes = self.integer_in(bytes, 1, 4)?;
        }
        let most = ones(parameter.bytes);
        if let Some(key) = &written.key {
            parameter.fixed_mask = most;
            parameter.fixed_value = self.integer_in(key, 0, most)?;
        } else if let Some(fixed) = &written.fixed {
            parameter.fixed_mask = self.integer_in(&fixed.mask, 0, most)?;
            parameter.fixed_value = self.integer_in(&fixed.value, 0, most)?;
            if parameter.fixed_value & !parameter.fixed_mask != 0 {
                return self.fail(fixed.value.span, "this value has bits outside its `mask`");
            }
        }
        if is_own_field {
            let all_bits = Text::new(written.span, format!("{}..0", parameter.bytes * 8 - 1));
            return Some(self.with_fields(command, parameter, &[written], Some(all_bits)));
        }

        let id = self.place(id, written.span);
        parameter.register.about = optional(&written.about);
        parameter.register.errata = self.errata(id, &written.errata);
        parameter.inferred = optional(&written.inferred);
        if let Some(reset) = &written.reset {
            parameter.resets = self.resets(reset, most)?;
        }
        Some(self.with_listed_fields(command, parameter, &written.fields))
    }

    fn parameter_kind(&mut self, written: &At<written::Parameter>) -> Option<ParameterKind> {
        let kind = match (&written.key, &written.count) {
            (None, None) => return Some(ParameterKind::Value),
            (Some(_), None) => ParameterKind::Key,
            (None, Some(_)) => ParameterKind::Run,
            (Some(_), Some(_)) => return self.fail(written.span, "give either `key` or `count`"),
        };
        let has_more = written.bytes.is_some()
            || written.fixed.is_some()
            || written.reset.is_some()
            || !written.fields.is_empty();
        if has_more {
            let message =
                "a `key` or a `count` goes without `bytes`, `fixed`, `reset` and `fields`";
            return self.fail(written.span, message);
        }
        Some(kind)
    }

    /// The fields in an opcode.
    pub(super) fn opcode_data(
        &mut self,
        command: &str,
        fields: &'a [At<written::Parameter>],
    ) -> Option<OpenParameter<'a>> {
        fields.first()?;
        Some(self.with_listed_fields(command, Parameter::BLANK, fields))
    }

    fn with_listed_fields(
        &mut self,
        command: &str,
        parameter: Parameter,
        fields: &'a [At<written::Parameter>],
    ) -> OpenParameter<'a> {
        let fields = self.at_most(fields, MOST_FIELDS, "fields in a parameter", |field| field.span);
        for field in fields {
            if let Some(key) = field.key_of_parameter() {
                self.fail::<()>(
                    field.span,
                    format!("`{key}` is a key of a parameter, not a field"),
                );
            }
        }
        // A value that joins others needs them first.
        let mut fields: Vec<_> = fields.iter().collect();
        fields.sort_by_key(|field| !field.joins.is_empty());
        self.with_fields(command, parameter, &fields, None)
    }

    /// `parameter` has the resets that are printed for it as a whole.
    fn with_fields(
        &mut self,
        command: &str,
        mut parameter: Parameter,
        fields: &[&'a At<written::Parameter>],
        default_bits: Option<Text>,
    ) -> OpenParameter<'a> {
        let mut shared = Vec::new();
        for &written in fields {
            match &written.name {
                Some(name) => {
                    shared.push((as_of_register(written, name, default_bits.clone()), written))
                }
                None => drop(self.fail::<()>(written.span, "a field needs a `name`")),
            }
        }
        let printed = parameter.reset(ResetKind::Power);
        let mut done: Vec<(Field, &RegisterField)> = Vec::new();
        let mut written_fields = Vec::new();
        let mut forbidden = Vec::new();
        let mut inferred = vec![parameter.inferred.to_owned()];
        for (keys, written) in &shared {
            let field = self.field(command, keys, &done, Some(printed.value));
            let field =
                field.and_then(|it| self.own_keys(command, it, written, &mut parameter.resets));
            let Some(field) = field else {
                self.unresolved.extend(written.name.as_ref().map(Text::as_str));
                continue;
            };
            for (first, last) in self.forbidden_runs(written, &field) {
                forbidden.push(Forbidden { field: done.len() as u8, first, last });
            }
            if written.inferred.is_some() {
                inferred.push(format!("{}: {}", field.name, optional(&written.inferred)));
            }
            done.push((field, &keys.item));
            written_fields.push(*written);
        }
        parameter.register.fields = keep_all(done.iter().map(|(field, _)| *field));
        let power = parameter.reset(ResetKind::Power).value;
        // Lint holds the fields against what is printed for the whole.
        parameter.register.reset = printed.value | power & !printed.known;
        let defined = parameter.register.defined_bits();
        for ResetValue { value, known, kept } in &mut parameter.resets {
            *value &= defined;
            *known &= defined;
            *kept &= defined;
        }
        parameter.forbidden = keep_all(forbidden);
        inferred.retain(|text| !text.is_empty());
        parameter.inferred = keep_str(inferred.join("; "));
        OpenParameter { parameter, written_fields }
    }

    /// Adds the reset and the errata to a field.
    fn own_keys(
        &mut self,
        command: &str,
        mut field: Field,
        written: &At<written::Parameter>,
        resets: &mut ResetValues,
    ) -> Option<Field> {
        let id = self.place(format!("{command}.{}", field.name), written.span);
        field.errata = self.errata(id, &written.errata);
        if let Some(reset) = &written.reset {
            if !field.joins.is_empty() {
                return self.fail(written.span, "give the `reset` to the fields that this joins");
            }
            let own = self.resets(reset, field.max_code())?;
            field.reset = own[ResetKind::Power as usize].value;
            merge(resets, &field, &own);
        }
        self.reprinted_codes(id, Some(command), &written.also, field.reset, None);
        Some(field)
    }

    /// Gives the parameter the next of the `slots`, if it has fields.
    pub(super) fn give_slot(&mut self, parameter: &mut Parameter, slots: &mut u16, span: Span) {
        parameter.register.address = Parameter::NO_SLOT;
        if parameter.fields().is_empty() {
            return;
        }
        if usize::from(*slots) == Commands::MOST_SLOTS {
            let most = Commands::MOST_SLOTS;
            self.fail::<()>(span, format!("a spec may have at most {most} parameters with fields"));
        }
        parameter.register.address = (*slots).into();
        *slots = slots.saturating_add(1);
    }
}
