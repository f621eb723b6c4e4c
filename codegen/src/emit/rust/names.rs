//! Rust names for the names of a datasheet.
//!
//! A name is split only where it has punctuation, never at a change of case, because datasheets
//! use case freely: `DCLKpol` is `dclkpol`, not `dcl_kpol`. Users' code depends on these rules.

use std::collections::HashMap;

use panelspec_core::tables::{Code, Connector, Field, Pin, Register, Serial};
use panelspec_core::{Dimension, Named, Panel, Ratio, Unit};
use proc_macro2::{Ident, Span};

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// Modules that generated code has or uses, and what Windows cannot call a file.
const MODULES: &str = "alloc aux bool con core dimension driver generated harness insta lib \
    literal main model nul panel panelspec panelspec_core pins pixels prn registers serial std str \
    tables text timing u8 u16 u32";

/// The methods that every register has.
const METHODS: &str = "bits clone clone_from default eq fmt from_bits from_raw from_word into \
    into_raw ne to_word";

/// The names that the module of register types uses.
const TYPES: &str = "Converter Device Err None Ok Option Panel Result Self Some UndefinedCode";

/// The constants that generated modules have besides those named by the spec.
const CONSTANTS: &str = "FRAME PANEL SERIAL TABLES TIMING";

/// The words of a name in lower case, joined by underscores.
fn snake(name: &str) -> String {
    let mut snake = String::with_capacity(name.len());
    let mut is_after_break = false;
    let signed_end =
        if matches!(name.as_bytes(), [b'-', ..]) { 0 } else { name.len().saturating_sub(1) };
    for (index, byte) in name.bytes().enumerate() {
        let sign = match byte {
            b'+' => Some("plus"),
            b'-' if index == signed_end => Some("minus"),
            b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => None,
            _ => {
                is_after_break = true;
                continue;
            }
        };
        if (is_after_break || sign.is_some()) && !snake.is_empty() {
            snake.push('_');
        }
        is_after_break = sign.is_some();
        match sign {
            Some(word) => snake += word,
            None => snake.push(byte.to_ascii_lowercase() as char),
        }
    }
    snake
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}

/// `3wire` becomes `n3wire`, and a name that is taken gains an underscore.
fn ident(mut name: String, digit_prefix: char, is_taken: impl Fn(&str) -> bool) -> Ident {
    if name.is_empty() || starts_with_digit(&name) {
        name.insert(0, digit_prefix);
    }
    if is_taken(&name) {
        name.push('_');
    }
    Ident::new(&name, Span::call_site())
}

fn among(list: &str, name: &str) -> bool {
    list.contains(name) && list.split_ascii_whitespace().any(|word| word == name)
}

fn camel(name: &str) -> String {
    let mut camel = String::new();
    for word in snake(name).split_terminator('_') {
        // Without it, 1.25 and 12.5 would be one name.
        if starts_with_digit(word) && camel.ends_with(|last: char| last.is_ascii_digit()) {
            camel.push('_');
        }
        let start = camel.len();
        camel += word;
        camel[start..=start].make_ascii_uppercase();
    }
    camel
}

pub(crate) fn module(name: &str) -> Ident {
    ident(snake(name), 'n', |name| among(KEYWORDS, name) || among(MODULES, name))
}

/// The module of a connector's pins. It is inside another, so only keywords are taken.
pub(crate) fn inner_module(name: &str) -> Ident {
    ident(snake(name), 'n', |name| among(KEYWORDS, name) || among("panelspec_core pins", name))
}

pub(crate) fn constant(name: &str) -> Ident {
    ident(snake(name).to_ascii_uppercase(), 'N', |name| among(CONSTANTS, name))
}

pub(crate) fn type_name(name: &str) -> Ident {
    let is_value =
        |name: &str| Dimension::ALL.iter().any(|dimension| dimension.value_alias() == Some(name));
    ident(camel(name), 'N', |name| among(TYPES, name) || is_value(name))
}

/// The type that stands for the panel: its model name as printed, where Rust allows that.
pub(crate) fn device(panel: &Panel) -> Ident {
    let model = panel.model;
    let is_plain = model.chars().all(|char| char.is_ascii_uppercase() || char.is_ascii_digit());
    match is_plain && model.contains(|char: char| char.is_ascii_digit()) {
        true => ident(model.to_owned(), 'N', |_| false),
        false => type_name(model),
    }
}

pub(crate) fn getter(field: &Field, suffix: &str) -> Ident {
    ident(snake(field.name) + suffix, 'n', |name| among(KEYWORDS, name) || among(METHODS, name))
}

pub(crate) fn setter(field: &Field, suffix: &str) -> Ident {
    ident(format!("with_{}{suffix}", snake(field.name)), 'n', |_| false)
}

/// A pin's name, with its number if the connector has the name more than once.
pub(crate) fn pins(connector: &Connector) -> Vec<(&'static Pin, Ident)> {
    let mut counts = HashMap::new();
    for pin in connector.pins {
        *counts.entry(snake(pin.name)).or_insert(0) += 1;
    }
    let name = |pin: &Pin| match snake(pin.name) {
        name if counts[&name] > 1 => constant(&format!("{name} {}", pin.number)),
        name => constant(&name),
    };
    connector.pins.iter().map(|pin| (pin, name(pin))).collect()
}

/// The variant of each code of a field.
pub(crate) fn variants(field: &Field) -> Vec<Ident> {
    let is_signed =
        field.codes.iter().any(|code| code.value.is_some_and(|value| value < Ratio::ZERO));
    field.codes.iter().map(|code| variant(field, code, is_signed)).collect()
}

/// `V4_8` for 4.8 V, `Minus4` in a table with signs, and otherwise the name of the code.
fn variant(field: &Field, code: &Code, is_signed: bool) -> Ident {
    let digits = code.name.trim_start_matches('+');
    let name = match (field.unit.filter(|unit| unit.words().is_empty()), code.value) {
        (Some(_), Some(value)) if is_signed => match value.cmp(&Ratio::ZERO) {
            std::cmp::Ordering::Less => digits.to_owned(),
            std::cmp::Ordering::Equal => "zero".to_owned(),
            std::cmp::Ordering::Greater => format!("plus {digits}"),
        },
        (Some(Unit::One), _) => format!("x {digits}"),
        (Some(unit), _) if unit.symbol().chars().all(|char| char.is_ascii_alphabetic()) => {
            format!("{unit} {digits}")
        }
        (Some(unit), _) => format!("{unit:?} {digits}"),
        (None, _) => code.name.to_owned(),
    };
    ident(camel(&name), 'N', |name| name == "Self")
}

pub(crate) fn long_enum(register: &str, field: &Field) -> Ident {
    type_name(&format!("{} {}", snake(register), snake(field.name)))
}

/// Names the enums of coded fields: as the field where that is unique, else with its register.
pub(crate) struct Enums {
    uses: HashMap<String, usize>,
}

impl Enums {
    pub(crate) fn new(panel: &Panel, serial: &Serial) -> Self {
        let coded = serial
            .fields()
            .filter(|(_, field)| !field.codes.is_empty())
            .map(|(_, field)| field.name);
        let types =
            serial.registers.iter().map(|register| register.name).chain(coded).map(type_name);
        let mut uses = HashMap::new();
        for name in types.chain([device(panel)]) {
            *uses.entry(name.to_string()).or_default() += 1;
        }
        Self { uses }
    }

    pub(crate) fn name(&self, register: &Register, field: &Field) -> Ident {
        match type_name(field.name) {
            short if self.uses.get(&short.to_string()) == Some(&1) => short,
            _ => long_enum(register.name, field),
        }
    }
}

/// The end of the name of a test.
pub(crate) fn test_suffix(name: &str) -> String {
    snake(name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_are_words_and_a_hyphen_is_one_only_at_an_end() {
        for (name, expected) in [
            ("LED+", "led_plus"),
            ("A+B", "a_plus_b"),
            ("LED-", "led_minus"),
            ("-5 °C-", "minus_5_c"),
            ("de-6bit", "de_6bit"),
            ("-", "minus"),
            ("(µ)", ""),
        ] {
            assert_eq!(snake(name), expected);
        }
        assert_eq!(camel("-1.25 V"), "Minus1_25V");
    }
}
