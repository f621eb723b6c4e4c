//! What can be measured on a panel, and which of it a name means.

mod auxiliary;
mod conditional;
mod coordinate;
mod item;
mod names;
mod suggestion;

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Choice, Dimension, Panel, Unit};

use super::condition;
use super::units::unit_named;
use super::wording::listed;
use crate::input::{InputError, quoted};
use crate::sheet::folded;
pub(super) use auxiliary::{Auxiliary, POINTS};
pub(super) use coordinate::{Axis, Colour, Coordinate};
use item::Items;
pub(super) use item::{Item, Parameter};
use names::Meanings;

pub(super) struct Catalog {
    panel: &'static Panel,
    /// What is chosen for the values whose own condition does not say.
    defaults: &'static [Choice],
    items: Items,
    /// In their order.
    pub(super) auxiliaries: Vec<Auxiliary>,
    names: HashMap<String, Meanings>,
}

impl Catalog {
    pub(super) fn of(panel: &'static Panel) -> Self {
        // The condition of a value may pick any row, whatever is chosen for the file.
        let defaults = panel.chosen.map_or(&[][..], |chosen| chosen.choices);
        let panel = panel.chosen.map_or(panel, |chosen| chosen.whole);
        let items = Items::of(panel);
        let mut auxiliaries = Auxiliary::all_of(panel);
        auxiliaries.retain(|&auxiliary| items.parameter_for(auxiliary).item().is_none());
        let names = names::index(panel, &items);
        Self { panel, defaults, items, auxiliaries, names }
    }

    pub(super) fn items(&self) -> &[Item] {
        &self.items.all
    }

    pub(super) fn item(&self, index: usize) -> &Item {
        &self.items.all[index]
    }

    pub(super) fn measuring(&self, measure: Measure) -> Option<usize> {
        self.items.measuring(measure)
    }

    pub(super) fn white(&self) -> Parameter {
        self.items.parameter_for(Auxiliary::White)
    }

    /// A parameter in four bytes: the items count first, then the auxiliaries.
    pub(super) fn number_of(&self, parameter: Parameter) -> u32 {
        match parameter {
            Parameter::Item(item) => item as u32,
            Parameter::Auxiliary(auxiliary) => match self.auxiliaries.binary_search(&auxiliary) {
                Ok(index) => (self.items().len() + index) as u32,
                Err(_) => u32::MAX,
            },
        }
    }

    pub(super) fn numbered(&self, number: u32) -> Parameter {
        match (number as usize).checked_sub(self.items().len()) {
            None => Parameter::Item(number as usize),
            Some(index) => Parameter::Auxiliary(self.auxiliaries[index]),
        }
    }

    pub(super) fn unit(&self, parameter: Parameter) -> Option<Unit> {
        match parameter {
            Parameter::Item(item) => Some(self.item(item).row.unit),
            Parameter::Auxiliary(auxiliary) => auxiliary.unit(),
        }
    }

    pub(super) fn short_name(&self, parameter: Parameter) -> String {
        match parameter {
            Parameter::Item(item) => self.item(item).short_name.clone(),
            Parameter::Auxiliary(auxiliary) => auxiliary.name(),
        }
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.named(name).is_some() || Coordinate::named(name).is_some()
    }

    /// Whether a name under a condition leaves no doubt of what is measured.
    pub(super) fn settles(&self, name: &str, condition: &str) -> bool {
        self.find(name, condition).is_some() || Coordinate::named(name).is_some()
    }

    /// Whether `unit` suits what a name means.
    pub(super) fn is_measured_in(&self, name: &str, condition: &str, unit: &str) -> bool {
        let own = self.find(name, condition).and_then(|parameter| self.unit(parameter));
        own.is_some_and(|own| unit_named(unit, Some(own.dimension())).is_some())
    }

    fn named(&self, name: &str) -> Option<&Meanings> {
        let key = folded(name);
        if Coordinate::is_primed(name) {
            return None;
        }
        if key.is_ascii() || self.names.contains_key(&key) {
            return self.names.get(&key);
        }
        // A name in two scripts, such as `亮度 Luminance`, must mean the same in both.
        let (latin, other): (String, String) = key.chars().partition(char::is_ascii);
        let meanings = self.names.get(&latin)?;
        let other = self.names.get(&other)?;
        meanings.all.iter().any(|it| other.all.contains(it)).then_some(meanings)
    }

    fn meanings(&self, name: &str, condition: &str) -> Option<&Meanings> {
        self.named(name).or_else(|| self.named(&format!("{name} {condition}")))
    }

    /// The one parameter that a name means under a condition that may say more than a row's does.
    pub(super) fn find(&self, name: &str, condition: &str) -> Option<Parameter> {
        if let Some(parameter) = self.find_exactly(name, condition) {
            return Some(parameter);
        }
        let candidates = &self.meanings(name, condition)?.candidates;
        let item = match &candidates[..] {
            [first, ..] if self.are_alternatives(candidates) => self.under(*first, condition),
            _ if condition.is_empty() => self.by_default(candidates)?,
            _ => self.overlapping(candidates, condition)?,
        };
        Some(Parameter::Item(item))
    }

    /// The one parameter that a name means, alone or with the very condition of a row.
    pub(super) fn find_exactly(&self, name: &str, condition: &str) -> Option<Parameter> {
        let meanings = self.meanings(name, condition)?;
        match (&meanings.all[..], &meanings.candidates[..]) {
            (&[Parameter::Item(item)], _) => Some(self.sole_item(item, name, condition)),
            (&[only], _) => Some(only),
            (_, &[only]) => Some(Parameter::Item(only)),
            _ if condition.is_empty() => None,
            (_, cases) if self.are_alternatives(cases) => {
                self.quoting(cases, condition).map(Parameter::Item)
            }
            _ => match meanings.by_condition.get(&condition::key(condition))?[..] {
                [only] => Some(Parameter::Item(only)),
                _ => None,
            },
        }
    }

    /// What a name stands for that only `item` has.
    fn sole_item(&self, item: usize, name: &str, condition: &str) -> Parameter {
        let Item { row, rates, .. } = self.item(item);
        // `luminance` under the condition `black` or `point 3` is that auxiliary.
        if let Some(meanings) = self.names.get(&folded(condition))
            && let [Parameter::Auxiliary(auxiliary)] = meanings.all[..]
            && auxiliary.unit() == Some(row.unit)
        {
            return Parameter::Auxiliary(auxiliary);
        }
        // A rating may have a symbol of its own, but the value must still be fit to operate at.
        match rates[..] {
            [rated] if self.item(rated).row.limits.has_range() && name != row.id => {
                Parameter::Item(rated)
            }
            _ => Parameter::Item(item),
        }
    }

    /// Why [`find`](Self::find) found nothing, for a value in `dimension` if that is known.
    pub(super) fn not_found(
        &self,
        name: &str,
        condition: &str,
        dimension: Option<Dimension>,
    ) -> InputError {
        let Some(meanings) = self.meanings(name, condition) else {
            return self.unknown(name, dimension);
        };
        let describe = |&item: &usize| match self.item(item).row {
            Row { id, name, when: "", .. } => format!("`{id}` ({name})"),
            Row { id, when, .. } => format!("`{id}` (condition `{when}`)"),
        };
        let choice = match &meanings.candidates[..] {
            [first, second] => format!("{} or {}", describe(first), describe(second)),
            many => format!("any of {}", listed(many.iter().map(describe))),
        };
        InputError::new(format!("ambiguous parameter {}: it could be {choice}", quoted(name)))
    }
}
