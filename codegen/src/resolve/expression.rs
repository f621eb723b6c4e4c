//! Expressions in cells: sums of products, such as `0.7 * VDDIO`, `thbp - 1` or `6 lines`.

use panelspec_core::{ParseError, Ratio, Unit};

use super::literals::{bad_number, leading_zero};
use crate::diagnostics::{Diagnostic, Span};

pub(super) struct Product<'a> {
    pub(super) factor: Ratio,
    /// The unit written after a number.
    pub(super) unit: Option<Unit>,
    pub(super) names: Vec<&'a str>,
}

pub(super) struct Expression<'a> {
    pub(super) products: Vec<Product<'a>>,
    /// The expression with one spelling for each unit and operator, and the digits as written.
    pub(super) text: String,
}

/// How many numbers and names an expression may have. Lint multiplies them out.
const MOST_PARTS: usize = 256;

const MINUS: [char; 2] = ['-', '\u{2013}'];

struct Parser<'a> {
    whole: &'a str,
    rest: &'a str,
    span: Span,
    text: String,
    parts: usize,
}

pub(super) fn parse(text: &str, span: Span) -> Result<Expression<'_>, Diagnostic> {
    let mut parser =
        Parser { whole: text, rest: text.trim_start(), span, text: String::new(), parts: 0 };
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

fn is_name_char(char: char) -> bool {
    char.is_alphanumeric() || matches!(char, '_' | '.')
}

impl<'a> Parser<'a> {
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
        error.help(
            "a cell is a sum of products of numbers and names, with no brackets: `0.7 * VDD - 0.3`",
        )
    }

    fn at_times(&self) -> bool {
        self.rest.starts_with(['*', '×']) || self.rest.starts_with("x ")
    }

    fn product(&mut self, sign: i64) -> Result<Product<'a>, Diagnostic> {
        let mut product = Product { factor: Ratio::whole(sign), unit: None, names: Vec::new() };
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
            return self.unit(product);
        }
        let (name, rest) = self
            .rest
            .split_at(self.rest.find(|char| !is_name_char(char)).unwrap_or(self.rest.len()));
        if name.is_empty() || divide {
            return Err(self.unexpected());
        }
        product.names.push(name);
        self.text.push_str(name);
        self.rest = rest.trim_start();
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

    fn unit(&mut self, product: &mut Product<'a>) -> Result<(), Diagnostic> {
        if self.rest.is_empty()
            || self.at_times()
            || self.rest.starts_with(['+', '/'])
            || self.rest.starts_with(MINUS)
        {
            return Ok(());
        }
        let word = self.rest.split([' ', '*', '+']).next().unwrap_or_default();
        let unit: Unit = word
            .parse()
            .map_err(|error| bad_number(&format!("1 {word}"), self.span, error))
            .map_err(|error| Diagnostic {
                message: format!("unknown unit `{word}` in `{}`", self.whole),
                help: Some(format!(
                    "{}if `{word}` is a row, write `*` before it",
                    error.help.map(|help| help + " Or, ").unwrap_or_default()
                )),
                ..error
            })?;
        if product.unit.replace(unit).is_some() {
            return Err(self.unexpected());
        }
        self.text.extend([" ", unit.symbol()]);
        self.rest = self.rest[word.len()..].trim_start();
        Ok(())
    }
}
