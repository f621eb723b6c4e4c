//! Expressions in cells: sums of products, such as `0.7 * VDDIO`, `0.3VDD`, `thbp - 1` or `6 lines`.

use panelspec_core::{ParseError, Ratio, Unit};

use super::literals::{bad_number, leading_zero};
use crate::diagnostics::{Diagnostic, Span};

pub(super) struct Product<'a> {
    pub(super) factor: Ratio,
    /// The unit written after a number.
    pub(super) unit: Option<Unit>,
    /// Whether that unit is the pixel.
    pub(super) counts_pixels: bool,
    pub(super) names: Vec<&'a str>,
}

pub(super) struct Expression<'a> {
    pub(super) products: Vec<Product<'a>>,
    /// The expression with one spelling for each unit and operator, and the digits as written.
    pub(super) text: String,
}

/// How many numbers and names an expression may have. Lint multiplies them out.
const MOST_PARTS: usize = 256;

const MINUS: [char; 4] = ['-', '\u{2010}', '\u{2013}', '\u{2212}'];

struct Parser<'a, 'p> {
    whole: &'a str,
    rest: &'a str,
    span: Span,
    text: String,
    parts: usize,
    is_name: &'p dyn Fn(&str) -> bool,
}

/// `is_name` tells whether a word after a number multiplies it, as in `0.7VDD`, or is its unit.
pub(super) fn parse<'a>(
    text: &'a str,
    span: Span,
    is_name: &dyn Fn(&str) -> bool,
) -> Result<Expression<'a>, Diagnostic> {
    let mut parser = Parser {
        whole: text,
        rest: text.trim_start(),
        span,
        text: String::new(),
        parts: 0,
        is_name,
    };
    let mut products = Vec::new();
    loop {
        let first = products.is_empty();
        let sign = if parser.take(&MINUS) {
            parser.text.push_str(if first { "-" } else { " - " });
            -1
        } else if parser.take(&['+']) {
            parser.text.push_str(if first { "+" } else { " + " });
            1
        } else if first {
            1
        } else if parser.rest.is_empty() {
            return Ok(Expression { products, text: parser.text });
        } else {
            return Err(parser.unexpected());
        };
        products.push(parser.product(sign)?);
    }
}

/// How the text of a cell names pixels.
pub(super) const PIXELS: &str = "px";

pub(super) fn means_pixels(word: &str) -> bool {
    matches!(word, "px" | "Pixel" | "Pixels" | "pixel" | "pixels")
}

fn is_name_char(char: char) -> bool {
    char.is_alphanumeric() || matches!(char, '_' | '.')
}

fn leading_name(text: &str) -> &str {
    text.split(|char| !is_name_char(char)).next().unwrap_or_default()
}

impl<'a> Parser<'a, '_> {
    fn take(&mut self, chars: &[char]) -> bool {
        self.rest.strip_prefix(chars).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn unexpected(&self) -> Diagnostic {
        let found = if self.rest.is_empty() {
            "it ends too soon".into()
        } else {
            format!("`{}` is unexpected", self.rest)
        };
        let error = Diagnostic::at(self.span, format!("cannot read `{}`: {found}", self.whole));
        if self.rest.starts_with('±') {
            return error.help("only `typ` may have a tolerance; it then gives `min` and `max`");
        }
        error.help(
            "a cell is a sum of products of numbers and names, with no brackets: `0.7 * VDD - 0.3`",
        )
    }

    fn at_times(&self) -> bool {
        self.rest.starts_with(['*', '×']) || self.rest.starts_with("x ") || self.at_bare_times()
    }

    /// As in `2xVCI`.
    fn at_bare_times(&self) -> bool {
        let word = leading_name(self.rest);
        word.strip_prefix('x').is_some_and(self.is_name) && !(self.is_name)(word)
    }

    fn product(&mut self, sign: i64) -> Result<Product<'a>, Diagnostic> {
        let mut product = Product {
            factor: Ratio::whole(sign),
            unit: None,
            counts_pixels: false,
            names: Vec::new(),
        };
        self.factor(&mut product, false)?;
        loop {
            let divide = self.rest.starts_with('/');
            if !(divide || self.at_times()) {
                return Ok(product);
            }
            self.take(&['*', '×', 'x', '/']);
            self.text.push_str(if divide { "/" } else { " * " });
            self.factor(&mut product, divide)?;
        }
    }

    fn factor(&mut self, product: &mut Product<'a>, divide: bool) -> Result<(), Diagnostic> {
        self.parts += 1;
        if self.parts > MOST_PARTS {
            let message = format!("an expression may have at most {MOST_PARTS} numbers and names");
            return Err(Diagnostic::at(self.span, message));
        }
        if self.rest.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
            let number = self.number()?;
            let factor = if divide {
                product.factor.checked_div(number)
            } else {
                product.factor.checked_mul(number)
            };
            product.factor =
                factor.ok_or_else(|| bad_number(self.whole, self.span, ParseError::NotANumber))?;
            return self.after_number(product, divide);
        }
        if divide { Err(self.unexpected()) } else { self.name(product) }
    }

    fn name(&mut self, product: &mut Product<'a>) -> Result<(), Diagnostic> {
        let name = leading_name(self.rest);
        if name.is_empty() {
            return Err(self.unexpected());
        }
        product.names.push(name);
        self.text.push_str(name);
        self.rest = self.rest[name.len()..].trim_start();
        Ok(())
    }

    fn number(&mut self) -> Result<Ratio, Diagnostic> {
        let (number, rest) = Ratio::parse_prefix(self.rest)
            .map_err(|error| bad_number(self.whole, self.span, error))?;
        let digits = &self.rest[..self.rest.len() - rest.len()];
        leading_zero(digits, self.span)?;
        self.text.push_str(digits);
        self.rest = rest.trim_start();
        Ok(number)
    }

    /// The unit or the name that follows a number, if one does.
    fn after_number(&mut self, product: &mut Product<'a>, divide: bool) -> Result<(), Diagnostic> {
        if self.rest.is_empty()
            || self.at_times()
            || self.rest.starts_with(['+', '/'])
            || self.rest.starts_with(MINUS)
        {
            return Ok(());
        }
        // Some units hold a hyphen or a slash, which would otherwise be a sign.
        let whole_word = self.rest.split([' ', '*', '+']).next().unwrap_or_default();
        let name = leading_name(self.rest);
        let is_one_word = whole_word.parse::<Unit>().is_ok() || name.is_empty();
        let word = if is_one_word { whole_word } else { name };
        if (self.is_name)(word) {
            if divide {
                let error =
                    Diagnostic::at(self.span, format!("`{}` could divide by `{word}`", self.whole));
                return Err(error.help(format!("write `*` before `{word}`")));
            }
            self.text.push_str(" * ");
            return self.name(product);
        }
        let is_unit_before_sign =
            self.rest[word.len()..].starts_with(MINUS) && word.parse::<Unit>().is_ok();
        let word = if is_unit_before_sign { word } else { whole_word };
        let unit: Unit = word.parse().map_err(|error| self.unknown_unit(word, error))?;
        if product.unit.replace(unit).is_some() {
            return Err(self.unexpected());
        }
        product.counts_pixels = means_pixels(word);
        self.text.extend([" ", if product.counts_pixels { PIXELS } else { unit.symbol() }]);
        self.rest = self.rest[word.len()..].trim_start();
        Ok(())
    }

    fn unknown_unit(&self, word: &str, error: ParseError) -> Diagnostic {
        if word.starts_with('±') {
            return self.unexpected();
        }
        let error = bad_number(&format!("1 {word}"), self.span, error);
        let help =
            error.help.clone().unwrap_or_else(|| "no row or constant has that name either".into());
        Diagnostic { message: format!("unknown unit `{word}` in `{}`", self.whole), ..error }
            .help(help)
    }
}
