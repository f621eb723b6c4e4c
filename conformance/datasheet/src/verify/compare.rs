//! The cells of a row of the spec against those of a printed row.

use panelspec_core::tables::Row;
use panelspec_core::{Quantity, Ratio, Unit};

use super::binding::{Agreement, Difference, Part};
use super::value::{self, Value};
use crate::printed::{LimitRow, cells};

/// The cells of a printed row, with a tolerance or a range spread over them.
pub(super) struct Cells {
    texts: [String; 3],
    values: [Value; 3],
    /// Whether the typical value stands across all three columns.
    is_merged: bool,
    /// A maximum such as `hpw+hbp=31`, which limits a sum and not the row itself.
    max_of_sum: Option<Value>,
    unit: Option<Unit>,
    unit_text: String,
}

pub(super) struct Comparison {
    pub(super) agreement: Agreement,
    /// How many values of the spec the printed row has, in any column.
    pub(super) shared: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    Same,
    Unclear,
    OtherUnit,
    Other,
}

impl Cells {
    pub(super) fn of(row: &LimitRow) -> Self {
        let mut texts = [&row.min, &row.typ, &row.max].map(|text| cells::cell(text));
        let merged = cells::cell(&row.merged);
        let mut is_merged = !merged.is_empty() && texts[1].is_empty();
        if is_merged {
            texts[1] = merged;
        }
        if texts[0].is_empty()
            && texts[2].is_empty()
            && let Some(three) = spread(&texts[1])
        {
            texts = three;
            is_merged = false;
        }
        for end in [0, 2] {
            if let Some(number) = from_typical(&texts[end], &texts[1]) {
                texts[end] = format!("{number:?}");
            }
        }
        let max_of_sum = texts[2]
            .split_once('=')
            .filter(|(sum, _)| sum.contains('+'))
            .map(|(_, max)| Value::of(max));
        if max_of_sum.is_some() {
            texts[2].clear();
        }
        let values = texts.each_ref().map(|text| Value::of(text));
        Self {
            texts,
            values,
            is_merged,
            max_of_sum,
            unit: value::unit(&row.unit),
            unit_text: cells::unit(&row.unit),
        }
    }

    /// Whether the same columns are filled as in `ours`.
    pub(super) fn has_shape_of(&self, ours: &[Value; 3]) -> bool {
        let is_blank = |value: &Value| *value == Value::Blank;
        self.is_merged && self.count() == ours.iter().filter(|our| !is_blank(our)).count()
            || ours.iter().map(is_blank).eq(self.values.iter().map(is_blank))
    }

    /// How many columns are filled.
    pub(super) fn count(&self) -> usize {
        self.values.iter().filter(|value| **value != Value::Blank).count()
    }

    pub(super) fn has_number(&self) -> bool {
        !self.is_garbled()
            && self.values.iter().any(|value| match value {
                Value::Blank => false,
                Value::Number(..) => true,
                Value::Formula(numbers, letters) => {
                    !self.is_merged && !numbers.is_empty() && letters.len() < 10
                }
            })
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.values == other.values && self.unit == other.unit
    }

    pub(super) fn compare(&self, row: &Row, ours: &[Value; 3]) -> Comparison {
        let like = |our: &Value, their: &Value| likeness(our, row.unit, their, self.unit);
        let given = || ours.iter().filter(|our| **our != Value::Blank);
        let is_printed = |our: &&Value| {
            self.values
                .iter()
                .any(|their| matches!(like(our, their), Likeness::Same | Likeness::OtherUnit))
        };
        let shared = given().filter(is_printed).count();

        if given().count() == 1 && self.max_of_sum.as_ref() == Some(&ours[2]) {
            return Comparison { agreement: Agreement::Same, shared: 1 };
        }

        // One value may be printed once, or in several columns.
        let theirs = Vec::from_iter(self.values.iter().filter(|their| **their != Value::Blank));
        let is_one_value = !theirs.is_empty()
            && given().count() > 0
            && given().all(|our| theirs.iter().all(|their| like(our, their) == Likeness::Same));
        if is_one_value && (self.is_merged || row.limits.fixed || given().count() == 3) {
            return Comparison { agreement: Agreement::Same, shared };
        }

        let mut differences = Vec::new();
        let mut is_unclear = false;
        let mut has_other_unit = false;
        for (index, part) in Part::CELLS.into_iter().enumerate() {
            let column = if self.is_merged && given().count() == 1 && ours[index] != Value::Blank {
                1
            } else if self.is_merged && given().count() == 1 {
                continue;
            } else {
                index
            };
            match like(&ours[index], &self.values[column]) {
                Likeness::Same => {}
                Likeness::Unclear => is_unclear = true,
                Likeness::OtherUnit if !self.has_own_unit(column) => has_other_unit = true,
                _ => differences.push(Difference { part, printed: self.texts[column].clone() }),
            }
        }
        let unit_differs = self.unit.is_some_and(|unit| value::units_differ(row.unit, unit));
        if has_other_unit || unit_differs && !differences.is_empty() {
            differences.push(Difference { part: Part::Unit, printed: self.unit_text.clone() });
        }
        let agreement = match (differences.is_empty(), is_unclear) {
            (true, false) => Agreement::Same,
            (false, _) if !self.is_garbled() && (!is_unclear || shared == given().count()) => {
                Agreement::Differs(differences)
            }
            _ => Agreement::Unclear,
        };
        Comparison { agreement, shared }
    }

    fn has_own_unit(&self, column: usize) -> bool {
        matches!(self.values[column], Value::Number(_, Some(_)))
    }

    /// Whether the columns cannot be trusted: a cell holds several numbers or a unit, the unit is
    /// a number, or all are empty.
    fn is_garbled(&self) -> bool {
        let has_several = |text: &String| {
            text.split(' ')
                .filter(|word| Ratio::parse(word.trim_matches(['(', ')'])).is_ok())
                .count()
                > 1
                && !text.contains(['*', '+', 'x'])
        };
        let is_unit = |text: &String| value::unit(text).is_some();
        self.texts.iter().any(|text| has_several(text) || is_unit(text))
            || self.texts.iter().all(String::is_empty)
            || self.unit_text.len() > 1 && Ratio::parse(&self.unit_text).is_ok()
    }
}

fn likeness(ours: &Value, our_unit: Unit, theirs: &Value, their_unit: Option<Unit>) -> Likeness {
    match (ours, theirs) {
        (Value::Number(our, own), Value::Number(their, their_own)) => {
            let our = Quantity::new(*our, own.unwrap_or(our_unit));
            if value::same_amount(our, *their, their_own.or(their_unit)) {
                Likeness::Same
            } else if our.value == *their {
                Likeness::OtherUnit
            } else {
                Likeness::Other
            }
        }
        (Value::Formula(our_numbers, our_letters), Value::Formula(numbers, letters)) => {
            match (our_letters == letters, our_numbers == numbers) {
                (true, true)
                    if their_unit.is_some_and(|unit| value::units_differ(our_unit, unit)) =>
                {
                    Likeness::OtherUnit
                }
                (true, true) => Likeness::Same,
                (true, false) if our_numbers.len() == numbers.len() => Likeness::Other,
                _ => Likeness::Unclear,
            }
        }
        (Value::Blank, Value::Blank) => Likeness::Same,
        (Value::Blank, Value::Number(..)) | (_, Value::Blank) => Likeness::Other,
        // A number with a unit that we do not know.
        (Value::Number(our, _), Value::Formula(numbers, letters))
            if numbers[..] == [*our]
                && matches!(ours, Value::Number(_, Some(_)))
                && letters.len() < 6 =>
        {
            Likeness::Same
        }
        _ => Likeness::Unclear,
    }
}

/// The three cells of `0.31±0.03`, `±1.5` or `-20~70`.
fn spread(text: &str) -> Option<[String; 3]> {
    if let Some((low, high)) = text.split_once('~').or(text.split_once(" to ")) {
        return Some([cells::cell(low), String::new(), cells::cell(high)]);
    }
    let text = text.replace(['(', ')'], "");
    let (middle, tolerance) = text.split_once('±')?;
    let centre = if middle.is_empty() { Ratio::ZERO } else { Ratio::parse(middle).ok()? };
    let (mut reach, rest) = Ratio::parse_prefix(tolerance).ok()?;
    if rest.trim() == "%" && !middle.is_empty() {
        reach = centre.checked_mul(reach)?.checked_div(Ratio::whole(100))?;
    }
    let min = centre.checked_sub(reach)?;
    let max = centre.checked_add(reach)?;
    Some([format!("{min:?}"), middle.to_owned(), format!("{max:?}")])
}

/// The value of `Typ-0.03`.
fn from_typical(end: &str, typical: &str) -> Option<Ratio> {
    let end = end.to_lowercase().replace(' ', "");
    let offset = Ratio::parse(end.strip_prefix("typ")?.trim_start_matches('.')).ok()?;
    Ratio::parse(typical.trim_matches(['(', ')'])).ok()?.checked_add(offset)
}
