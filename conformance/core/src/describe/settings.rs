//! Settings and steps, in the names of their registers and codes.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{binary, hex, in_any_unit, list, sorted};
use super::property::{Property, spelt};
use crate::Panel;
use crate::tables::{Field, Register, Setting, Step};

/// The registers by address, since a search for each setting would be quadratic in a large map.
/// The parameters of commands are registers too, each with the name of its command.
pub(super) struct RegisterIndex(BTreeMap<u32, (&'static Register, Option<&'static str>)>);

/// What a code means: its physical value or its name. Failing that, its digits.
fn meaning(field: &Field, code: u32, dont_care: u32) -> String {
    let line = field.meaning(code);
    let is_one_meaning = line.map_or(0, |line| line.dont_care) == dont_care;
    match (field.value(code), line) {
        (Some(value), _) if is_one_meaning => value.to_string(),
        (None, Some(line)) if is_one_meaning => line.name.into(),
        _ => binary(field, code, dont_care),
    }
}

impl RegisterIndex {
    pub(super) fn of(panel: &Panel) -> Self {
        let mut index = BTreeMap::new();
        for &register in panel.serial.iter().flat_map(|serial| serial.registers) {
            index.entry(register.address).or_insert((register, None));
        }
        for command in panel.chip().commands.iter().flat_map(|commands| commands.rows) {
            for parameter in command.all_sent() {
                index.insert(parameter.register.address, (&parameter.register, Some(command.name)));
            }
        }
        Self(index)
    }

    fn spell(&self, settings: &[Setting], value: fn(&Field, u32, u32) -> String) -> String {
        let mut parts = Vec::new();
        for &Setting { field, address, mask, bits, non_exhaustive: () } in settings {
            if let Some((register, command)) = self.0.get(&address)
                && let Some(field) = register.field(field)
            {
                let value = value(field, field.get(bits), field.get(!mask));
                let command = command.map(|name| format!("{name}.")).unwrap_or_default();
                parts.push(format!("{command}{} = {value}", field.name));
            }
        }
        list(parts)
    }

    /// `SEL = 1X, YUV = RGB`.
    pub(super) fn in_words(&self, settings: &[Setting]) -> String {
        self.spell(settings, meaning)
    }

    /// `SEL = 1X, YUV = 0`, which tells apart two codes of one name.
    pub(super) fn in_digits(&self, settings: &[Setting]) -> String {
        self.spell(settings, binary)
    }

    pub(super) fn settings(&self, key: &'static str, settings: &[Setting]) -> Property {
        let each =
            settings.iter().map(|each| format!("{} {} {}", each.field, each.mask, each.bits));
        spelt(key, self.in_words(settings), sorted(each)).listed_as(self.in_digits(settings))
    }

    /// `R5 = 0x56, wait 5 frames`.
    pub(super) fn steps(&self, steps: &[Step]) -> Property {
        let mut shown = Vec::new();
        let mut meaning = Vec::new();
        for step in steps {
            match *step {
                Step::Write { address, value } => {
                    let register = self.0.get(&address).map_or("", |(register, _)| register.name);
                    shown.push(format!("{register} = {}", hex(value)));
                    meaning.push(format!("{address} = {value}"));
                }
                Step::Wait(wait) => {
                    shown.push(format!("wait {wait}"));
                    meaning.push(in_any_unit(wait));
                }
            }
        }
        spelt("steps", list(shown), list(meaning))
    }
}
