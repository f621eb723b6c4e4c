//! The cells of a row of the spec against those of a printed row.

use panelspec_core::tables::Row;
use panelspec_core::{Quantity, Ratio, Unit};

use super::binding::{Agreement, Difference, Part};
use super::value::{self, Value};
use crate::document::Place;
use crate::printed::{LimitRow, Section, cells};

/// The cells of a printed row, with a tolerance or a range spread over them.
pub(super) struct Cells {
    texts: [String; 3],
    values: [Value; 3],
    /// Whether one value stands across all three columns.
    is_merged: bool,
    /// Whether it may do so unseen: a text does not say how far a cell is merged.
    may_be_merged: bool,
    /// A maximum such as `hpw+hbp=31`, which limits a sum and not the row itself.
    max_of_sum: Option<String>,
    unit: Option<Unit>,
    /// The unit of the row above, if this one has an empty or illegible cell there.
    unit_above: Option<Unit>,
    unit_text: String,
    /// Whether its columns cannot be trusted.
    is_garbled: bool,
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
    pub(super) fn of(row: &LimitRow, section: &Section, unit_above: Option<Unit>) -> Self {
        let mut texts = [&row.min, &row.typ, &row.max].map(|text| cells::cell(text));
        let merged = cells::cell(&row.merged);
        // A merged cell lies over others only in a figure.
        let is_figure = !merged.is_empty() && !texts[1].is_empty();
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
        if is_merged && texts[0].is_empty() && texts[2].is_empty() {
            texts.swap(1, column_of_merged(&row.merged, section));
        }
        for end in [0, 2] {
            if let Some(number) = from_typical(&texts[end], &texts[1]) {
                texts[end] = format!("{number:?}");
            }
        }
        let max_of_sum = texts[2]
            .split_once('=')
            .filter(|(sum, _)| sum.contains('+'))
            .map(|(_, max)| max.trim().to_owned());
        if max_of_sum.is_some() {
            texts[2].clear();
        }
        let values = texts.each_ref().map(|text| Value::of(text));
        let unit_text = cells::unit(&row.unit);
        let is_garbled = is_figure || is_garbled(&texts, &unit_text);
        let unit = value::unit(&row.unit);
        let is_speck = row.unit.chars().count() <= 1 && !row.unit.contains('-');
        Self {
            texts,
            values,
            is_merged,
            may_be_merged: matches!(row.place, Place::Line(_)),
            unit_above: unit_above.filter(|_| unit.is_none() && is_speck),
            max_of_sum,
            is_garbled,
            unit,
            unit_text,
        }
    }

    /// Whether the same columns are filled as in `ours`.
    pub(super) fn has_shape_of(&self, ours: &[Value; 3]) -> bool {
        let is_blank = |value: &Value| *value == Value::Blank;
        self.is_merged && self.count() == filled(ours).count()
            || self.sum_limited_by(ours).is_some()
            || ours.iter().map(is_blank).eq(self.values.iter().map(is_blank))
    }

    /// The printed maximum of a sum, if `ours` is only a maximum.
    fn sum_limited_by(&self, ours: &[Value; 3]) -> Option<&str> {
        self.max_of_sum.as_deref().filter(|_| filled(&ours[..2]).count() == 0)
    }

    /// How many columns are filled.
    pub(super) fn count(&self) -> usize {
        filled(&self.values).count()
    }

    pub(super) fn has_number(&self) -> bool {
        !self.is_garbled
            && self.values.iter().any(|value| match value {
                Value::Blank => false,
                Value::Number(..) => true,
                Value::Formula(numbers, letters) => {
                    (!self.is_merged || self.unit.is_some())
                        && letters.len() < 10
                        && (!numbers.is_empty() || self.unit.is_some() && self.count() > 1)
                }
            })
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.values == other.values && self.unit == other.unit
    }

    pub(super) fn compare(&self, row: &Row, ours: &[Value; 3]) -> Comparison {
        let like = |our: &Value, their: &Value| likeness(our, row.unit, their, self.unit);
        let mut shared = 0;
        for our in filled(ours) {
            let is_it = |their| matches!(like(our, their), Likeness::Same | Likeness::OtherUnit);
            shared += usize::from(self.values.iter().any(is_it));
        }
        if let Some(max) = self.sum_limited_by(ours) {
            if Value::of(max) == ours[2] {
                return Comparison { agreement: Agreement::Same, shared: 1 };
            }
            let differences = vec![Difference { part: Part::Max, printed: max.to_owned() }];
            return Comparison { agreement: Agreement::Doubtful(differences), shared: 0 };
        }
        let is_one_value = shared > 0
            && filled(ours)
                .all(|our| filled(&self.values).all(|it| like(our, it) == Likeness::Same));
        let mut agreement = match self.of_one_value(row, ours).filter(|_| is_one_value) {
            Some(agreement) => agreement,
            None => self.by_column(row, ours, shared),
        };
        if let Some(above) = self.unit_above
            && agreement == Agreement::Same
            && above.dimension() == row.unit.dimension()
            && value::units_differ(row.unit, above)
        {
            let printed = above.to_string();
            agreement = Agreement::Doubtful(vec![Difference { part: Part::Unit, printed }]);
        }
        Comparison { agreement, shared }
    }

    /// One value may be printed once, or in several columns.
    fn of_one_value(&self, row: &Row, ours: &[Value; 3]) -> Option<Agreement> {
        let column = |values: &[Value; 3]| values.iter().position(|it| *it != Value::Blank);
        let is_everywhere = row.limits.fixed || filled(ours).count() == 3;
        if is_everywhere && (self.is_merged || self.may_be_merged || self.count() > 1) {
            return Some(Agreement::Same);
        }
        if !self.is_merged {
            return None;
        }
        let our = column(ours)?;
        let their = column(&self.values)?;
        if our == their || !row.inferred.is_empty() {
            return Some(Agreement::Same);
        }
        let printed = self.texts[their].clone();
        Some(Agreement::Doubtful(Difference::moved(Part::CELLS[our], Part::CELLS[their], printed)))
    }

    fn by_column(&self, row: &Row, ours: &[Value; 3], shared: usize) -> Agreement {
        let mut differences = Vec::new();
        let mut is_unclear = false;
        let mut has_other_number = false;
        let mut has_other_unit = false;
        for (column, part) in Part::CELLS.into_iter().enumerate() {
            let our = &ours[column];
            let their = &self.values[column];
            match likeness(our, row.unit, their, self.unit) {
                Likeness::Same => {}
                Likeness::Unclear => is_unclear = true,
                Likeness::OtherUnit if !self.has_own_unit(column) => has_other_unit = true,
                _ => {
                    has_other_number |= *our != Value::Blank && *their != Value::Blank;
                    differences.push(Difference { part, printed: self.texts[column].clone() });
                }
            }
        }
        let other_unit = self.unit.filter(|unit| value::units_differ(row.unit, *unit));
        if has_other_unit || other_unit.is_some() && !differences.is_empty() {
            differences.push(Difference { part: Part::Unit, printed: self.unit_text.clone() });
        }
        // With neither a number nor the kind of unit in common, it is another row.
        let is_another =
            shared == 0 && other_unit.is_some_and(|unit| unit.dimension() != row.unit.dimension());
        let is_legible =
            !is_unclear || has_other_number || has_other_unit || shared == filled(ours).count();
        match differences.is_empty() {
            true if !is_unclear => Agreement::Same,
            false if is_legible && !is_another && !self.is_garbled => {
                Agreement::Differs(differences)
            }
            _ => Agreement::Unclear,
        }
    }

    fn has_own_unit(&self, column: usize) -> bool {
        matches!(self.values[column], Value::Number(_, Some(_)))
    }
}

/// Whether a cell holds several numbers or a unit, the unit is a number, or all cells are empty.
fn is_garbled(texts: &[String; 3], unit: &str) -> bool {
    let has_several = |text: &String| {
        let numbers =
            text.split(' ').filter(|it| Ratio::parse(it.trim_matches(['(', ')'])).is_ok());
        numbers.count() > 1 && !text.contains(['*', '+', 'x'])
    };
    texts.iter().any(|text| has_several(text) || value::unit(text).is_some())
        || texts.iter().all(String::is_empty)
        || unit.len() > 1 && Ratio::parse(unit).is_ok()
}

fn filled(values: &[Value]) -> impl Iterator<Item = &Value> {
    values.iter().filter(|value| **value != Value::Blank)
}

/// A lone value is typical, unless it has a sign or is a rating.
fn column_of_merged(text: &str, section: &Section) -> usize {
    let title = section.title.to_lowercase();
    let is_rating = title.contains("rating") || title.contains("absolute");
    match text.trim_start().chars().next() {
        Some('>' | '≥' | '≧') => 0,
        Some('<' | '≤' | '≦') => 2,
        Some('-') if is_rating => 0,
        _ if is_rating => 2,
        _ => 1,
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
            // One of them may repeat the row's unit, as `40 ns + 4 UI` does.
            let repeated = our_letters.strip_suffix(letters.as_str());
            let is_alike = repeated.is_some_and(|it| it.is_empty() || it.parse::<Unit>().is_ok());
            match (is_alike, our_numbers == numbers) {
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
        let mut cells = [cells::cell(low), String::new(), cells::cell(high)];
        if let (Ok(first), Ok(last)) = (Ratio::parse(&cells[0]), Ratio::parse(&cells[2]))
            && first > last
        {
            cells.reverse();
        }
        return Some(cells);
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
