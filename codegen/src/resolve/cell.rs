//! One cell of a row: a number, an expression, `TBD` or nothing.

use panelspec_core::tables::{Bound, Firmness, Input, Measure, Term};
use panelspec_core::{Dimension, Quantity, Ratio, Unit};

use super::expression::{self, Product};
use super::literals::unit_phrase;
use super::row_index::{Entry, Scope};
use super::{Resolver, keep_all, keep_str, timing_units};
use crate::diagnostics::Diagnostic;
use crate::written::Text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    Min,
    Typ,
    Max,
}

/// The ways that datasheets print an empty cell.
pub(super) fn is_blank(text: &str) -> bool {
    matches!(text, "" | "-" | "--" | "---" | "\u{2010}" | "\u{2013}" | "\u{2014}")
}

/// A cell without its note mark, as in `33(*1)`, and without what makes it provisional: `(10.4)`,
/// `0.1 (TBD)`. With it, how firm it then is.
pub(super) fn unmarked(text: &str, firmness: Firmness) -> (&str, Firmness) {
    let is_note = |(_, note): &(&str, &str)| note.parse::<u8>().is_ok();
    let noted = text.strip_suffix(')').and_then(|text| text.rsplit_once("(*")).filter(is_note);
    let text = noted.map_or(text, |(value, _)| value.trim_end());
    let bracketed = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
    match bracketed.filter(|inner| !inner.contains(['(', ')'])).or(text.strip_suffix("(TBD)")) {
        Some(value) => (value.trim(), Firmness::Tbd),
        None => (text, firmness),
    }
}

/// `2K` in a row of hertz as `2 kHz`. Under most units a K could be a kelvin.
fn in_thousands(text: &str, unit: Unit) -> Option<String> {
    let number = text.strip_suffix(['K', 'k'])?.trim_end();
    let is_scaled = matches!(unit, Unit::Hertz | Unit::Ohm) && Ratio::parse(number).is_ok();
    is_scaled.then(|| format!("{number} k{unit}"))
}

/// As in `40-45`, `3 V - 3.6 V` or `5 +0.5`, but not in `1 lines - 2 clk`.
fn has_two_numbers_of_a_kind(products: &[Product]) -> bool {
    let mut numbers = products.iter().filter(|product| product.names.is_empty());
    let Some(first) = numbers.next() else { return false };
    numbers
        .any(|other| first.unit.zip(other.unit).is_none_or(|(a, b)| a.dimension() == b.dimension()))
}

enum Part {
    Constant(Ratio),
    Term(Term),
}

impl Resolver<'_> {
    pub(super) fn cell(
        &mut self,
        text: &Text,
        column: Column,
        row: Entry,
        firmness: Firmness,
    ) -> Option<Bound> {
        let unit = row.unit?;
        let (written, firmness) = unmarked(text.as_str(), firmness);
        if is_blank(written) || written == "TBD" {
            return None;
        }
        if !unit.words().is_empty() {
            let offset = self.amount(&Text::new(text.span, written), unit)?;
            return Some(Bound { text: keep_str(written), offset, firmness, ..Bound::BLANK });
        }
        let (exclusive, written) = match (written.split_at_checked(1), column) {
            (Some((">", rest)), Column::Min) | (Some(("<", rest)), Column::Max) => (true, rest),
            (Some((">" | "<", _)), _) => {
                return self
                    .fail(text.span, "only a minimum can start with `>`, and a maximum with `<`");
            }
            _ => (false, written),
        };
        let in_thousands = in_thousands(written, unit);
        let written = in_thousands.as_deref().unwrap_or(written);
        let parsed = expression::parse(written, text.span, &|word| self.is_multiplied(word, row));
        let mut expression = parsed.map_err(|error| self.errors.push(error)).ok()?;
        if has_two_numbers_of_a_kind(&expression.products) {
            let error = Diagnostic::at(text.span, format!("`{text}` could be a range or a sum"));
            return self.report(error.help("put a range in `min` and `max`, and work a sum out"));
        }
        if let Some(pixels) = row.pixels {
            pixels.convert(&mut expression).or_else(|| self.too_large(text))?;
        }
        let (mut offset, mut terms) = (Ratio::ZERO, Vec::new());
        for product in &expression.products {
            match self.part(product, text, row, unit)? {
                Part::Constant(value) => {
                    offset = offset.checked_add(value).or_else(|| self.too_large(text))?
                }
                Part::Term(term) => terms.push(term),
            }
        }
        if offset.floor().unsigned_abs() >= MAX_SIZE
            || offset.reduced().denominator().unsigned_abs() > MAX_SIZE
        {
            return self.too_large(text);
        }
        let (text, terms) = (keep_str(expression.text), keep_all(terms));
        Some(Bound { text, offset, terms, exclusive, firmness, ..Bound::BLANK })
    }

    fn part(&mut self, product: &Product, text: &Text, row: Entry, unit: Unit) -> Option<Part> {
        let factor = product.factor;
        match (product.unit, &product.names[..]) {
            (None, []) => Some(Part::Constant(factor)),
            (Some(own), []) => {
                let own = timing_units::in_context(own, unit.dimension());
                self.in_own_unit(Quantity::new(factor, own), text, unit)
            }
            (None, [name]) => match self.constants.get(name).copied() {
                Some(constant) => {
                    let value = self.convert(constant, unit, text)?.checked_mul(factor);
                    value.map(Part::Constant).or_else(|| self.too_large(text))
                }
                None => {
                    Some(Part::Term(Term { factor, input: self.input(name, text, row, unit)? }))
                }
            },
            _ => self.fail(text.span, "a limit may multiply a row only by plain numbers"),
        }
    }

    /// Clocks and lines have no fixed length, so they become multiples of a measure of the mode.
    fn in_own_unit(&mut self, quantity: Quantity, text: &Text, unit: Unit) -> Option<Part> {
        let measure = match (quantity.unit.dimension(), unit.dimension()) {
            (Dimension::Lines, Dimension::Clocks) => Measure::HTotal,
            (Dimension::Lines, Dimension::Time) => Measure::LinePeriod,
            (Dimension::Clocks, Dimension::Time) => Measure::ClockPeriod,
            _ => return self.convert(quantity, unit, text).map(Part::Constant),
        };
        Some(Part::Term(Term { factor: quantity.value, input: Input::Mode(measure) }))
    }

    fn input(&mut self, name: &str, text: &Text, row: Entry, unit: Unit) -> Option<Input> {
        let target = self.find_row(name, text.span, row.scope)?;
        self.index.references.entry(row.id).or_default().push(target.id);
        let of_mode = |entry: Entry| entry.measures.filter(|measure| measure.is_of_mode());
        let converts = matches!(
            (target.unit?.dimension(), unit.dimension()),
            (Dimension::Lines, Dimension::Clocks | Dimension::Time)
                | (Dimension::Clocks, Dimension::Time)
        );
        if target.unit?.dimension() != unit.dimension() && !(converts && of_mode(target).is_some())
        {
            let (found, expected) = (unit_phrase(target.unit?), unit_phrase(unit));
            return self
                .fail(text.span, format!("`{name}` is {found}, where {expected} is expected"));
        }
        match (of_mode(target), of_mode(row), target.scope) {
            (Some(measure), _, _) => Some(Input::Mode(measure)),
            (None, None, Scope::Section(_) | Scope::Bus(_)) => Some(Input::Row(target.id)),
            (None, _, _) => {
                self.fail(text.span, format!("`{name}` does not measure anything that a mode says"))
            }
        }
    }
}

/// Keeps a cell small enough that converting its unit, or stepping past it, cannot overflow.
const MAX_SIZE: u64 = 1_000_000_000_000;
