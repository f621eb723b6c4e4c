//! The edits that give one row of a spec its new cells.

use panelspec_codegen::WrittenKey;
use panelspec_core::Unit;

use super::edit::Edit;
use crate::transcribe::yaml::scalar;
use crate::verify::{Difference, Part};

/// The order in which a row is written.
const KEYS: [&str; 5] = ["min", "typ", "fixed", "max", "unit"];

pub(super) struct WrittenRow<'a> {
    text: &'a str,
    keys: &'a [WrittenKey],
}

/// One new cell.
pub(super) struct Change {
    pub(super) edit: Edit,
    pub(super) words: String,
}

impl<'a> WrittenRow<'a> {
    /// The row that has a key or a value at `offset`. The error is why it cannot be edited.
    pub(super) fn at(
        text: &'a str,
        maps: &'a [Vec<WrittenKey>],
        offset: usize,
    ) -> Result<Self, &'static str> {
        let is_there = |key: &WrittenKey| {
            key.start == offset || key.value.as_ref().is_some_and(|it| it.contains(&offset))
        };
        let mut found = maps.iter().filter(|keys| keys.iter().any(is_there));
        match (found.next(), found.next()) {
            (Some(keys), None) => Ok(Self { text, keys }),
            _ => Err("an alias shares the row"),
        }
    }

    fn key(&self, name: &str) -> Option<&'a WrittenKey> {
        self.keys.iter().find(|key| key.name == name)
    }

    fn value(&self, name: &str) -> Option<&'a str> {
        Some(self.text[self.key(name)?.value.clone()?].trim_matches(['"', '\'']))
    }

    pub(super) fn change(&self, difference: &Difference) -> Result<Change, &'static str> {
        let is_one_value =
            self.key("fixed").is_some() || self.value("typ").is_some_and(|it| it.contains('±'));
        let name = match difference.part {
            Part::Min | Part::Max if is_one_value => return Err("the spec has one cell for all"),
            Part::Min => "min",
            Part::Max => "max",
            Part::Typ if self.key("fixed").is_some() => "fixed",
            Part::Typ => "typ",
            Part::Unit if self.key("unit").is_none() => return Err("the row has no `unit`"),
            Part::Unit => "unit",
        };
        let new = self.with_own_unit(name, &difference.printed)?;
        let edit = match self.key(name) {
            Some(key) => {
                let range = key.value.clone().ok_or("its cell is an anchor, an alias or empty")?;
                Edit { range, text: scalar(&new) }
            }
            None => self.insertion(name, &scalar(&new))?,
        };
        let old = self.value(name).unwrap_or("-");
        Ok(Change { edit, words: format!("{name}: {old} -> {new}") })
    }

    /// A row with no `unit`, as a wait may be, has one in each cell.
    fn with_own_unit(&self, name: &str, printed: &str) -> Result<String, &'static str> {
        if printed.is_empty() {
            return Ok("-".to_owned());
        }
        let unit_of = |name: &str| {
            let (_, word) = self.value(name)?.rsplit_once(' ')?;
            word.parse::<Unit>().is_ok().then_some(word)
        };
        if printed.ends_with(char::is_alphabetic) {
            return Ok(printed.to_owned());
        }
        if self.key("unit").is_some() {
            return match unit_of(name) {
                Some(_) => Err("its cell has a unit of its own"),
                None => Ok(printed.to_owned()),
            };
        }
        Ok(match KEYS.into_iter().find_map(unit_of) {
            Some(unit) => format!("{printed} {unit}"),
            None => printed.to_owned(),
        })
    }

    fn insertion(&self, name: &str, value: &str) -> Result<Edit, &'static str> {
        let mut later = KEYS.into_iter().skip_while(|key| *key != name).chain(KEYS);
        let next = later.find_map(|name| self.key(name)).ok_or("the row has no cells")?;
        let line_start = self.text[..next.start].rfind('\n').map_or(0, |end| end + 1);
        let before = &self.text[line_start..next.start];
        let is_in_braces = self.text[..self.keys[0].start].trim_end().ends_with('{');
        let gap = if is_in_braces { ", ".to_owned() } else { format!("\n{:1$}", "", before.len()) };
        Ok(Edit { range: next.start..next.start, text: format!("{name}: {value}{gap}") })
    }
}
