//! The numbers of a fault, by which an erratum tells it from another on the same item.

use panelspec_core::tables::{Measure, Role};
use panelspec_core::{Quantity, Ratio};

use crate::math::{Cell, Side};

#[derive(Default)]
pub(super) struct Numbers {
    /// What the fault is about, rounded as it is shown.
    pub(super) values: Vec<Ratio>,
    /// Numbers in the spec's own names, such as the 7 of `Table 7 Timing`. Errata may cite them too.
    pub(super) in_names: Vec<Ratio>,
    /// The values that lint has worked out, and no table prints.
    pub(super) results: Vec<Quantity>,
}

impl Numbers {
    pub(super) fn of(fault: &(impl Cite + ?Sized)) -> Self {
        let mut numbers = Self::default();
        fault.cite(&mut numbers);
        numbers
    }

    /// Whether these have each number at least as often as it is listed. `listed` is sorted.
    pub(super) fn include(&self, listed: &[Ratio]) -> bool {
        let mut all: Vec<_> = self.values.iter().chain(&self.in_names).collect();
        all.sort();
        let mut rest = all.into_iter();
        listed.iter().all(|number| rest.any(|found| found == number))
    }

    /// Each value once, as an erratum would list them.
    pub(super) fn as_list(&self) -> String {
        let mut words = Vec::new();
        for &value in &self.values {
            let places = value.denominator().ilog10();
            let word = match value.denominator() == 10_i64.pow(places) {
                true => format!("{value:.*}", places as usize),
                false => format!("{value:?}"),
            };
            if !words.contains(&word) {
                words.push(word);
            }
        }
        words.join(", ")
    }
}

/// The numbers that stand as words in a text of the spec.
pub(super) fn numbers_in(text: &str) -> impl Iterator<Item = Ratio> {
    text.split(' ').filter_map(|word| Ratio::parse(word.trim_end_matches([',', ':', ';'])).ok())
}

/// A field of a fault.
pub(super) trait Cite {
    /// Adds the numbers that this holds.
    fn cite(&self, _: &mut Numbers) {}
}

impl Cite for Measure {}
impl Cite for Role {}
impl Cite for Side {}

impl Cite for u32 {
    fn cite(&self, numbers: &mut Numbers) {
        numbers.values.push(Ratio::whole((*self).into()));
    }
}

impl Cite for u16 {
    fn cite(&self, numbers: &mut Numbers) {
        u32::from(*self).cite(numbers);
    }
}

impl Cite for Ratio {
    fn cite(&self, numbers: &mut Numbers) {
        numbers.values.extend(self.rounded(self.places_apart_from(*self)));
    }
}

impl Cite for Quantity {
    fn cite(&self, numbers: &mut Numbers) {
        if self.word().is_none() {
            self.value.cite(numbers);
        }
    }
}

/// A relative limit has the numbers of its expression.
impl Cite for Cell {
    fn cite(&self, numbers: &mut Numbers) {
        numbers.values.extend(numbers_in(self.bound.text));
    }
}

impl Cite for &str {
    fn cite(&self, numbers: &mut Numbers) {
        numbers.in_names.extend(numbers_in(self));
    }
}

impl Cite for String {
    fn cite(&self, numbers: &mut Numbers) {
        self.as_str().cite(numbers);
    }
}
