//! What the expressions of a source file come to.

use std::collections::HashMap;

use panelspec_core::tables::Commands;

use super::dcs;
use super::outline::{Outline, Span};
use crate::c::{self, Token};
use crate::start_up::read::counted::WAIT_FLAG;
use crate::start_up::read::item::Item;
use crate::start_up::sequence::Origin;

/// The values of variables, as far as they are known.
pub(super) type Variables<'a> = HashMap<&'a str, Option<i64>>;

/// A source file, with the constants that it declares.
pub(super) struct Source<'a> {
    pub(super) commands: &'static Commands,
    pub(super) outline: Outline<'a>,
    constants: Variables<'a>,
    /// The opcode of each name and alias of a command, in capitals.
    opcodes: HashMap<String, u8>,
}

impl<'a> Source<'a> {
    pub(super) fn new(commands: &'static Commands, outline: Outline<'a>) -> Self {
        let mut opcodes = HashMap::new();
        for command in commands.rows {
            for name in command.aliases.iter().chain([&command.name]) {
                opcodes.entry(name.to_uppercase()).or_insert(command.opcode);
            }
        }
        let mut source = Self { commands, outline, constants: Variables::new(), opcodes };
        for at in 0..source.outline.tokens.len() {
            match source.outline.text(at) {
                "enum" => source.add_enum(at),
                "const" | "constexpr" => source.add_constant(at),
                _ => {}
            }
        }
        source
    }

    pub(super) fn value(&self, span: &Span, variables: &Variables) -> Option<i64> {
        c::value_of(self.outline.slice(span), &|name| self.named(name, variables))
    }

    /// `span` as a number to send. It is not empty.
    pub(super) fn item(&self, span: &Span, variables: &Variables) -> Item {
        let tokens = self.outline.slice(span);
        let origin = self.origin(span);
        if let Some(value) = self.value(span, variables) {
            return Item::number(value, origin);
        }
        let as_command = |name: &str| match variables.get(name) {
            Some(&value) => value,
            None => self.named(name, variables).or_else(|| self.opcode_named(name).map(i64::from)),
        };
        let as_opcode = c::value_of(unqualified(tokens), &as_command);
        let as_opcode = as_opcode.and_then(|value| u8::try_from(value).ok());
        Item { as_opcode, ..Item::unknown(&self.outline.spelling(span), origin) }
    }

    pub(super) fn items(&self, content: &Span, variables: &Variables) -> Vec<Item> {
        self.outline.split(content).iter().map(|span| self.item(span, variables)).collect()
    }

    /// The value of a count whose flag for a wait is an undefined macro, as in `1 + CMD_DELAY`.
    pub(super) fn flagged_count(&self, span: &Span) -> Option<i64> {
        let names = |name: &str| {
            let is_flag = name.ends_with("DELAY") || name.ends_with("DELAY_FLAG");
            self.named(name, &Variables::new()).or(is_flag.then_some(WAIT_FLAG.into()))
        };
        c::value_of(self.outline.slice(span), &names)
    }

    pub(super) fn origin(&self, span: &Span) -> Origin {
        self.outline.tokens.get(span.start).map_or(Origin::Line(1), Origin::of)
    }

    fn named(&self, name: &str, variables: &Variables) -> Option<i64> {
        if let Some(&value) = variables.get(name).or_else(|| self.constants.get(name)) {
            return value;
        }
        match name {
            "false" | "LOW" | "GPIO_PIN_RESET" | "NULL" | "nullptr" => Some(0),
            "true" | "HIGH" | "GPIO_PIN_SET" => Some(1),
            _ => dcs::value(name).map(i64::from),
        }
    }

    /// The opcode of the command that `name` ends in, as `LCD_SLPOUT` does. The longest counts.
    fn opcode_named(&self, name: &str) -> Option<u8> {
        let starts = name.match_indices('_').map(|(at, _)| at + 1);
        [0].into_iter().chain(starts).find_map(|start| self.opcodes.get(&name[start..]).copied())
    }

    /// A name that is declared twice with two values has neither.
    fn declare(&mut self, name: &'a str, value: Option<i64>) {
        let known = self.constants.entry(name).or_insert(value);
        *known = known.filter(|_| *known == value);
    }

    fn add_enum(&mut self, at: usize) {
        const LONGEST_HEAD: usize = 8;
        let opening = self.outline.find(&(at..at + LONGEST_HEAD), &["{", ";", "(", ")", "="]);
        if self.outline.text(opening) != "{" {
            return;
        }
        let mut next = Some(0);
        for member in self.outline.split(&self.outline.inside(opening)) {
            if self.outline.text(member.start + 1) == "=" {
                next = self.value(&(member.start + 2..member.end), &Variables::new());
            }
            self.declare(self.outline.text(member.start), next);
            next = next.and_then(|value| value.checked_add(1));
        }
    }

    /// `const uint8_t NAME = 1;`, or Rust's `const NAME: u8 = 1;`.
    fn add_constant(&mut self, at: usize) {
        const LONGEST_HEAD: usize = 6;
        const LONGEST_VALUE: usize = 200;
        let outline = &self.outline;
        let equals = outline.find(&(at..at + LONGEST_HEAD), &["=", ";", ",", ")", "[", "*", "{"]);
        let end = outline.find(&(equals..equals + LONGEST_VALUE), &[";", ",", ")"]);
        if outline.text(equals) != "=" || outline.text(end) != ";" {
            return;
        }
        let is_rust = outline.text(at + 2) == ":";
        let name = if is_rust { outline.text(at + 1) } else { outline.before(equals) };
        let value = self.value(&(equals + 1..end), &Variables::new());
        self.declare(name, value);
    }
}

/// `Command::SLPOUT` less all but its last name.
fn unqualified(mut tokens: &[Token]) -> &[Token] {
    while let [_, first, second, rest @ ..] = tokens
        && first.is(":")
        && second.is(":")
    {
        tokens = rest;
    }
    tokens
}
