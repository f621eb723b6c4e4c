//! References to fields, and settings such as `{SEL: 0b1X}` or `{STB: run}`.

use std::cell::OnceCell;
use std::collections::HashMap;

use panelspec_core::Quantity;
use panelspec_core::tables::{Bits, Code, Field, Register, Setting};

use super::literals::{Pattern, radix_form};
use super::{Resolver, keep_all};
use crate::diagnostics::Diagnostic;
use crate::written::{Pairs, Text};

/// Every field with its register's name and address, to be found by `FIELD` or `REGISTER.FIELD`.
#[derive(Default)]
pub(super) struct FieldIndex {
    all: Vec<(&'static str, u32, Field)>,
    /// Built on first use, since most large maps never name a field.
    by_name: OnceCell<HashMap<String, Vec<usize>>>,
    /// For each table of codes that a setting has used, its lines by their names in lower case.
    codes: HashMap<*const [Code], HashMap<String, &'static Code>>,
}

impl FieldIndex {
    pub(super) fn new<'a>(fields: impl Iterator<Item = (&'a Register, Field)>) -> Self {
        let all = fields.map(|(register, field)| (register.name, register.address, field));
        Self { all: all.collect(), by_name: OnceCell::new(), codes: HashMap::new() }
    }

    fn code_named(&mut self, field: &Field, name: &str) -> Option<&'static Code> {
        let lines = field.codes;
        let by_name = self.codes.entry(std::ptr::from_ref(lines)).or_insert_with(|| {
            // The first of two lines with one name is inserted last.
            lines.iter().rev().map(|line| (line.name.to_ascii_lowercase(), line)).collect()
        });
        by_name.get(&name.to_ascii_lowercase()).copied()
    }

    fn named(&self, name: &str) -> impl Iterator<Item = &(&'static str, u32, Field)> {
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name: HashMap<_, Vec<_>> = HashMap::new();
            for (index, (register, _, field)) in self.all.iter().enumerate() {
                for name in [field.name.to_owned(), format!("{register}.{}", field.name)] {
                    by_name.entry(name).or_default().push(index);
                }
            }
            by_name
        });
        by_name.get(name).into_iter().flatten().map(|&index| &self.all[index])
    }

    pub(super) fn at(&self, address: u32, name: &str) -> Option<&Field> {
        self.named(name).find(|entry| entry.1 == address).map(|entry| &entry.2)
    }
}

impl Resolver<'_> {
    /// The field of this name, with the address of its register.
    pub(super) fn find_field(&mut self, name: &Text) -> Option<(u32, Field)> {
        let found: Vec<_> = self.fields.named(name.as_str()).take(2).collect();
        let holder = if self.document.takes_commands() { "command" } else { "register" };
        let error = match found[..] {
            [&(_, address, field)] => return Some((address, field)),
            [(register, _, _), ..] => {
                Diagnostic::at(name.span, format!("more than one {holder} has a field `{name}`"))
                    .help(format!("name the {holder} too: `{register}.{name}`"))
            }
            [] => {
                let known = self.fields.all.iter().map(|(_, _, field)| field.name);
                self.unknown("field", name.as_str(), name.span, known)?
            }
        };
        self.report(error)
    }

    pub(super) fn settings(&mut self, pairs: &Pairs<Text>) -> &'static [Setting] {
        keep_all(pairs.iter().filter_map(|(name, value)| {
            let (address, field) = self.find_field(name)?;
            let Pattern { code, dont_care } = self.code(&field, value)?;
            if code | dont_care > field.max_code() {
                return self.fail(
                    value.span,
                    format!("`{value}` does not fit the {} bits of `{name}`", field.width()),
                );
            }
            let (mask, bits) =
                (Bits::scatter(field.bits, !dont_care), Bits::scatter(field.bits, code));
            Some(Setting { field: field.name, address, mask, bits, ..Setting::BLANK })
        }))
    }

    /// A name, a raw code, or a physical value. A bare number is the value, if the field has one.
    fn code(&mut self, field: &Field, text: &Text) -> Option<Pattern> {
        let written = text.as_str();
        if let Some(line) = self.fields.code_named(field, written) {
            return Some(Pattern { code: line.code, dont_care: line.dont_care });
        }
        let is_number = written
            .trim_start_matches(['+', '-'])
            .starts_with(|first: char| first.is_ascii_digit());
        match field.unit {
            _ if radix_form(written).is_some() => self.pattern(text),
            Some(unit) if is_number => {
                let code = field.code_of(Quantity::new(self.amount(text, unit)?, unit));
                let pattern = code.map(|code| Pattern { code, dont_care: 0 });
                pattern.or_else(|| {
                    self.fail(text.span, format!("`{}` has no code for `{text}`", field.name))
                })
            }
            None if is_number => self.pattern(text),
            _ => {
                let error = Diagnostic::at(
                    text.span,
                    format!("`{}` has no code named `{text}`", field.name),
                );
                self.report(error.suggest(written, field.codes.iter().map(|line| line.name)))
            }
        }
    }
}
