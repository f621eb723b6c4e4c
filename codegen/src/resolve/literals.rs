//! Numbers, codes, units and names as people write them.

use panelspec_core::digits::{Digits, Notation, Radix};
use panelspec_core::{Dimension, ParseError, Quantity, Ratio, Unit};

use super::{Resolver, prose};
use crate::diagnostics::{Diagnostic, Span, is_cyrillic, nearest};
use crate::written::Text;

/// A code, and the bits of it that may be either value.
#[derive(Clone, Copy)]
pub(crate) struct Pattern {
    pub(super) code: u32,
    pub(super) dont_care: u32,
}

impl Pattern {
    pub(crate) fn covers(self, code: u32) -> bool {
        code & !self.dont_care == self.code
    }
}

/// The digits of `1Eh`, `'h1E`, `0x1E` or `0b01X`.
pub(super) fn radix_form(text: &str) -> Option<Digits<'_>> {
    Digits::marked(text, Notation::Datasheet)
}

/// `011` is eleven in YAML 1.2, nine in YAML 1.1, and three in a register table.
pub(super) fn leading_zero(text: &str, span: Span) -> Result<(), Diagnostic> {
    let digits = text.trim_start_matches(['+', '-']).as_bytes();
    match digits {
        [b'0', b'0'..=b'9' | b'X' | b'x', ..] => {
            let error = Diagnostic::at(span, format!("`{text}` could be binary, octal or decimal"));
            Err(error.help(format!("write `0b{text}` for binary, or drop the leading zero")))
        }
        _ => Ok(()),
    }
}

pub(super) fn bad_number(text: &str, span: Span, error: ParseError) -> Diagnostic {
    let diagnostic = Diagnostic::at(span, format!("cannot read `{text}`: {error}"));
    match (error, Ratio::parse_prefix(text)) {
        (ParseError::Comma, _) => {
            diagnostic.help("write a decimal point, and no separator between thousands")
        }
        (ParseError::UnknownUnit, Ok((_, unit))) => suggest_unit(diagnostic, unit.trim()),
        _ => diagnostic,
    }
}

/// Units are so short that a near one is mostly another unit altogether: `fps` is no slip for `ps`.
/// So only a slip that keeps the first letter is guessed at.
fn suggest_unit(error: Diagnostic, written: &str) -> Diagnostic {
    if written.chars().any(is_cyrillic) {
        return error.suggest(written, []);
    }
    let initial = |text: &str| text.chars().next().map(|first| first.to_ascii_lowercase());
    let spellings = Unit::ALL.iter().flat_map(|unit| unit.spellings().iter().copied());
    match nearest(written, spellings.filter(|spelling| initial(spelling) == initial(written))) {
        Some(spelling) => error.help(format!("did you mean `{spelling}`?")),
        None => error,
    }
}

/// A unit in a message.
pub(super) fn unit_phrase(unit: Unit) -> String {
    match unit {
        Unit::One => "a plain number".into(),
        unit => format!("{} ({unit})", unit.dimension()),
    }
}

impl Resolver<'_> {
    pub(super) fn pattern(&mut self, text: &Text) -> Option<Pattern> {
        let written = text.as_str().replace('_', "");
        if radix_form(&written).is_none() {
            leading_zero(&written, text.span).map_err(|error| self.errors.push(error)).ok()?;
        }
        let digits = Digits::of(&written, Notation::Datasheet);
        let read = |dont_care_as: &str| {
            let text = digits.text.strip_prefix('+').unwrap_or(digits.text);
            match digits.radix {
                Radix::Binary => {
                    Digits::new(&text.replace(['X', 'x'], dont_care_as), Radix::Binary)
                        .value::<u32>()
                        .ok()
                }
                radix => Digits::new(text, radix).value::<u32>().ok(),
            }
        };
        match read("0").zip(read("1")) {
            Some((code, high)) => Some(Pattern { code, dont_care: code ^ high }),
            None => {
                let error = Diagnostic::at(
                    text.span,
                    format!("`{text}` is not a whole number of up to 32 bits"),
                );
                self.report(error.help("write it as 30, 0x1E, 1Eh or 0b11110"))
            }
        }
    }

    /// The codes 0, 1, 10 and 11 are more likely binary than decimal.
    pub(super) fn check_radix(&mut self, codes: &[&Text]) -> Option<()> {
        let is_bits =
            |code: &&Text| code.as_str().bytes().all(|digit| matches!(digit, b'0' | b'1'));
        let is_long = |code: &&&Text| code.as_str().len() > 1 && code.as_str().starts_with('1');
        let Some(code) = codes.iter().find(is_long).filter(|_| codes.iter().all(is_bits)) else {
            return Some(());
        };
        let error = Diagnostic::at(code.span, format!("`{code}` could be binary or decimal"));
        self.report(error.help(format!("write `0b{code}` for binary, or else the code in hex")))
    }

    pub(super) fn integer(&mut self, text: &Text) -> Option<u32> {
        match self.pattern(text)? {
            Pattern { code, dont_care: 0 } => Some(code),
            _ => self.fail(text.span, "a don't-care bit makes no sense here"),
        }
    }

    /// A whole number from `low` to `high`.
    pub(super) fn integer_in<T: TryFrom<u32>>(
        &mut self,
        text: &Text,
        low: u32,
        high: u32,
    ) -> Option<T> {
        let value = Some(self.integer(text)?).filter(|value| (low..=high).contains(value));
        let value = value.and_then(|value| T::try_from(value).ok());
        value.or_else(|| self.fail(text.span, format!("`{text}` is not from {low} to {high}")))
    }

    /// The two ends of `8..15`, or a single number twice.
    pub(super) fn run<T: TryFrom<u32>>(
        &mut self,
        text: &Text,
        low: u32,
        high: u32,
    ) -> Option<(T, T)> {
        let other_spelling = text.as_str().split_once([':', '-', '~', '\u{2013}']);
        if let Some((first, last)) = other_spelling.filter(|(first, _)| !first.is_empty()) {
            let error = Diagnostic::at(text.span, format!("cannot read `{text}`"));
            return self.report(error.help(format!("write `{}..{}`", first.trim(), last.trim())));
        }
        let (first, last) =
            text.as_str().split_once("..").unwrap_or((text.as_str(), text.as_str()));
        let mut end = |end: &str| self.integer_in(&Text::new(text.span, end.trim()), low, high);
        Some((end(first)?, end(last)?))
    }

    pub(super) fn unit(&mut self, text: &Text) -> Option<Unit> {
        self.unit_for(text, None)
    }

    /// A misspelt unit gets suggestions of the `likely` dimension only.
    pub(super) fn unit_for(&mut self, text: &Text, likely: Option<Dimension>) -> Option<Unit> {
        text.as_str().parse().ok().or_else(|| {
            let error = Diagnostic::at(text.span, format!("unknown unit `{text}`"));
            let fitting = Unit::ALL.iter().filter(|unit| Some(unit.dimension()) == likely);
            self.report(match likely {
                None | Some(Dimension::Number) => suggest_unit(error, text.as_str()),
                Some(_) => error.suggest(text.as_str(), fitting.map(|unit| unit.symbol())),
            })
        })
    }

    /// A number with or without a unit.
    pub(super) fn quantity(&mut self, text: &Text) -> Option<Quantity> {
        let parsed = leading_zero(text.as_str(), text.span).and_then(|()| {
            text.as_str().parse().map_err(|error| bad_number(text.as_str(), text.span, error))
        });
        parsed.map_err(|error| self.errors.push(error)).ok()
    }

    /// A number that must have a unit of one of these dimensions.
    pub(super) fn quantity_of(
        &mut self,
        text: &Text,
        dimensions: &[Dimension],
    ) -> Option<Quantity> {
        let quantity = self.quantity(text)?;
        if dimensions.contains(&quantity.unit.dimension()) {
            return Some(quantity);
        }
        let expected: Vec<_> = dimensions.iter().map(|dimension| dimension.name()).collect();
        let found = unit_phrase(quantity.unit);
        self.fail(
            text.span,
            format!("expected a unit of {}, but `{text}` is {found}", expected.join(" or ")),
        )
    }

    /// How many of `unit` a text is: a bare number, a number with its own unit, or a word of the unit.
    pub(super) fn amount(&mut self, text: &Text, unit: Unit) -> Option<Ratio> {
        if !unit.words().is_empty() {
            let index = unit.words().iter().position(|word| *word == text.as_str());
            return index.map(|index| Ratio::whole(index as i64)).or_else(|| {
                let error = Diagnostic::at(text.span, format!("`{text}` is not a {unit}"));
                self.report(error.suggest(text.as_str(), unit.words().iter().copied()))
            });
        }
        match self.quantity(text)? {
            Quantity { value, unit: Unit::One } => Some(value),
            quantity => self.convert(quantity, unit, text),
        }
    }

    pub(super) fn convert(&mut self, quantity: Quantity, unit: Unit, text: &Text) -> Option<Ratio> {
        if quantity.unit.dimension() != unit.dimension() || quantity.unit.contradicts(unit) {
            let (found, expected) = (unit_phrase(quantity.unit), unit_phrase(unit));
            return self
                .fail(text.span, format!("`{text}` is {found}, where {expected} is expected"));
        }
        quantity.in_unit(unit).or_else(|| self.too_large(text))
    }

    pub(super) fn too_large<T>(&mut self, text: &Text) -> Option<T> {
        self.fail(text.span, format!("`{text}` has too many digits to hold exactly"))
    }

    /// A name that people type: of a panel, a pin, a register or a field.
    pub(super) fn name(&mut self, text: &Text) -> &'static str {
        let name = prose(text);
        if let Some(odd) = name.chars().find(|char| !char.is_ascii()) {
            self.errors.push(foreign_letter(text, odd));
        } else if !name.contains(|char: char| char.is_ascii_alphanumeric()) {
            self.fail::<()>(text.span, "a name needs a letter or a digit");
        }
        name
    }
}

pub(super) fn foreign_letter(text: &Text, odd: char) -> Diagnostic {
    let kind = if is_cyrillic(odd) { "the Cyrillic letter" } else { "the character" };
    let message = format!("`{text}` has {kind} `{odd}` (U+{:04X})", u32::from(odd));
    Diagnostic::at(text.span, message).help("retype the name in ASCII")
}
