//! What a command says about fields by their names: conditions, relations and expectations.

use panelspec_core::tables::{
    Command, Comparison, Expectation, Field, FieldPlace, FieldRelation, FieldSum, FieldTerm,
    Firmness, Measure, Parameter, Setting,
};
use panelspec_core::{Dimension, Quantity, Ratio};

use crate::diagnostics::Diagnostic;
use crate::resolve::{Resolver, expression, keep_all, keep_str};
use crate::written::{self, Pairs, Text, TextOr, Word};

/// The longer signs come first, since the shorter ones are in them.
const SIGNS: [(&str, Comparison); 7] = [
    ("<=", Comparison::AtMost),
    (">=", Comparison::AtLeast),
    ("≤", Comparison::AtMost),
    ("≥", Comparison::AtLeast),
    ("<", Comparison::Less),
    (">", Comparison::Greater),
    ("=", Comparison::Equal),
];

/// Inside a command, a bare name is its own field before it is another's.
fn qualified(command: &Command, name: &Text) -> Text {
    match command.field(name.as_str()) {
        Some(_) => Text::new(name.span, format!("{}.{name}", command.name)),
        None => name.clone(),
    }
}

fn whole(value: Ratio) -> Option<i32> {
    i32::try_from(value.to_whole()?).ok()
}

/// The value of code 0 and the change per code, if the field counts evenly in `measure`.
fn steps_of(field: &Field, measure: Measure) -> Option<(i32, i32)> {
    let Some(unit) = field.unit else { return Some((0, 1)) };
    let is_count = [Dimension::Number, measure.dimension()].contains(&unit.dimension());
    if !is_count || field.scale.is_none() && field.width() > 1 {
        return None;
    }
    let value = |code| field.value(code).and_then(|it: Quantity| whole(it.value));
    Some((value(0)?, value(1)?.checked_sub(value(0)?)?))
}

impl Resolver<'_> {
    pub(super) fn own_settings(
        &mut self,
        command: &Command,
        written: &Pairs<Text>,
    ) -> &'static [Setting] {
        let pairs = written.iter().map(|(name, value)| (qualified(command, name), value.clone()));
        self.settings(&Pairs(pairs.collect()))
    }

    pub(super) fn relation(
        &mut self,
        command: &Command,
        written: &TextOr<written::Relation>,
    ) -> Option<FieldRelation> {
        let (text, when) = match written {
            TextOr::Text(text) => (text, &[][..]),
            TextOr::Long(relation) => (&relation.holds, self.own_settings(command, &relation.when)),
        };
        let split = |(sign, comparison)| Some((text.as_str().split_once(sign)?, comparison));
        let Some(((left, right), comparison)) = SIGNS.into_iter().find_map(split) else {
            let error = Diagnostic::at(text.span, format!("`{text}` compares nothing"));
            return self.report(error.help("put one of <, <=, =, >= and > between two sums"));
        };
        let (left, left_text) = self.field_sum(command, &Text::new(text.span, left))?;
        let (right, right_text) = self.field_sum(command, &Text::new(text.span, right))?;
        if left.terms.is_empty() && right.terms.is_empty() {
            return self.fail(text.span, format!("`{text}` names no field"));
        }
        let text = keep_str(format!("{left_text} {comparison} {right_text}"));
        Some(FieldRelation { text, left, comparison, right, when, ..FieldRelation::BLANK })
    }

    pub(super) fn expectation(
        &mut self,
        command: &Command,
        written: &written::Expectation,
    ) -> Option<Expectation> {
        let measures = self.counted_measure(&written.measures);
        let when = self.own_settings(command, &written.when);
        let (equals, text) = self.field_sum(command, &written.equals)?;
        let text = keep_str(text);
        let firmness = self.optional_word(&written.firmness).unwrap_or(Firmness::Firm);
        Some(Expectation {
            measures: measures?,
            text,
            equals,
            firmness,
            when,
            ..Expectation::BLANK
        })
    }

    /// That a measure equals a field: its physical value if it has one, or else its code.
    pub(super) fn expectation_of_field(
        &mut self,
        parameter: &Parameter,
        field: &Field,
        measure: &Word<Measure>,
    ) -> Option<Expectation> {
        let measures = self.counted_measure(measure)?;
        let Some((constant, factor)) = steps_of(field, measures) else {
            let message = format!("`{}` does not count `{measures}` in even steps", field.name);
            let error = Diagnostic::at(measure.text.span, message);
            return self.report(error.help("give its command `gives` instead"));
        };
        let slot = parameter.register.address as u16;
        let place = FieldPlace { name: field.name, slot, bits: field.bits };
        let mut text = field.name.to_owned();
        if factor != 1 {
            text = format!("{factor} * {text}");
        }
        if constant != 0 {
            text = format!(
                "{text} {} {}",
                if constant < 0 { '-' } else { '+' },
                constant.unsigned_abs()
            );
        }
        let equals = FieldSum { constant, terms: keep_all([FieldTerm { factor, field: place }]) };
        let text = keep_str(text);
        Some(Expectation { measures, text, equals, when: field.when, ..Expectation::BLANK })
    }

    fn counted_measure(&mut self, word: &Word<Measure>) -> Option<Measure> {
        let measure = self.word(word)?;
        let counts = [Dimension::Clocks, Dimension::Lines, Dimension::Polarity];
        if measure.is_of_mode() && counts.contains(&measure.dimension()) {
            return Some(measure);
        }
        self.fail(word.text.span, format!("`{measure}` is not a count or a polarity of a mode"))
    }

    /// The sum, and its text in one spelling.
    fn field_sum(&mut self, command: &Command, text: &Text) -> Option<(FieldSum, String)> {
        let parsed = expression::parse(text.as_str().trim(), text.span, &|_| false);
        let help = "write sums of decimal numbers and multiples of fields: `8 * LINE + 8`";
        let parsed = parsed.map_err(|error| self.errors.push(error.help(help))).ok()?;
        let mut constant: i32 = 0;
        let mut terms = Vec::new();
        for product in &parsed.products {
            let factor = whole(product.factor).filter(|_| product.unit.is_none());
            match (factor, &product.names[..]) {
                (Some(number), []) => {
                    constant = constant.checked_add(number).or_else(|| self.too_large(text))?;
                }
                (Some(factor), [name]) => {
                    let full_name = qualified(command, &Text::new(text.span, *name));
                    let (slot, field) = self.find_field(&full_name)?;
                    let name = keep_str(*name);
                    let field = FieldPlace { name, slot: slot as u16, bits: field.bits };
                    terms.push(FieldTerm { factor, field });
                }
                _ => {
                    let message = "a field may be multiplied only by a whole number, with no unit";
                    return self.fail(text.span, message);
                }
            }
        }
        Some((FieldSum { constant, terms: keep_all(terms) }, parsed.text))
    }
}
