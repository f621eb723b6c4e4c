//! Files that give a mode as named values. Each reader only finds the names and works out the
//! values: what they mean is in [the tables](crate::mode::convention::tables).

pub(super) mod c_source;
mod constants;
pub(super) mod cubemx;
pub(super) mod embassy;
pub(super) mod esphome;
mod libraries;
mod meaning;
pub(super) mod platformio;
mod project;
mod setting;
mod settings;
mod strays;
mod structures;
pub(super) mod u_boot;

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Notation};

use crate::input::{InputError, quoted};
use crate::mode::convention::Convention;

/// A value of a configuration file: a number, or a word of `convention`.
fn plain_value(text: &str, convention: &Convention) -> Result<Ratio, InputError> {
    let text = text.trim();
    let whole = convention.constant(text).or(Digits::of(text, Notation::Plain).value().ok());
    let value = whole.map(Ratio::whole).or(Ratio::parse(text).ok());
    value.ok_or_else(|| InputError::new(format!("{} is no number or known word", quoted(text))))
}
