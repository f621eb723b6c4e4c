//! embassy's `LtdcConfiguration`, in Rust.

use std::collections::HashMap;

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Notation, Radix};

use super::constants::Budget;
use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::c::{self, Cursor, Number, Token, TokenKind};
use crate::input::{InputError, quoted};
use crate::mode::convention::tables::EMBASSY;
use crate::mode::file::ModeFile;

pub(in crate::mode::read) const TYPE: &str = "LtdcConfiguration";

/// The types that a cast to leaves any count as it is.
const WIDE_TYPES: [&str; 7] = ["_", "u16", "u32", "u64", "usize", "i32", "i64"];
const MAX_FIELDS: usize = 64;

/// The value of each constant; `None` if it may have several.
struct Constants<'a>(HashMap<&'a str, Option<&'a [Token]>>);

pub(in crate::mode::read) fn read(text: &str) -> Result<ModeFile, InputError> {
    let tokens = without_casts(c::tokens(text)?);
    let constants = Constants::of(&tokens);
    let bus = bus_formats(&tokens);
    let mut file = ModeFile::new(EMBASSY.format);
    let mut cursor = Cursor::new(&tokens);
    while let Some(token) = cursor.next() {
        match cursor.rest() {
            [brace, field, mark, ..]
                if token.is(TYPE)
                    && brace.is("{")
                    && field.kind == TokenKind::Name
                    && matches!(mark.text(), ":" | ",") =>
            {
                cursor.next();
                let mut all = fields(&mut cursor, &constants)?;
                all.extend(bus.iter().cloned());
                let name = token.place();
                let spot = Spot::Token(token.clone());
                Settings { convention: &EMBASSY, name, spot, left_out: LeftOut::Unknown, all }
                    .add_to(&mut file)?;
            }
            [field, rest @ ..]
                if token.is(".") && EMBASSY.key(field.text()).is_some() && assigns(rest) =>
            {
                let reason = "is changed by a statement, which is not followed";
                file.account.unjudged(quoted(field.text()), reason).at_line(field.input_line());
            }
            _ => {}
        }
    }
    file.account.pass_over("other code", format!("only an `{TYPE}` and constants are read"));
    Ok(file)
}

fn assigns(tokens: &[Token]) -> bool {
    match tokens {
        [first, second, ..] if first.is("=") => !second.is("="),
        [first, second, ..] => "+-*/".contains(first.text()) && second.is("="),
        _ => false,
    }
}

fn without_casts(tokens: Vec<Token>) -> Vec<Token> {
    let mut kept: Vec<Token> = Vec::new();
    for token in tokens {
        if kept.pop_if(|last| last.is("as") && WIDE_TYPES.contains(&token.text())).is_none() {
            kept.push(token);
        }
    }
    kept
}

/// The pins that a driver is made for, as in `Ltdc::<_, Rgb666>`. Of several, two are enough.
fn bus_formats(tokens: &[Token]) -> Vec<Setting> {
    const LONGEST_TYPE: usize = 24;
    let mut formats: Vec<Setting> = Vec::new();
    for (at, _) in tokens.iter().enumerate().filter(|(_, token)| token.is("Ltdc")) {
        let arguments = tokens[at..].iter().take(LONGEST_TYPE);
        for token in arguments.take_while(|it| !matches!(it.text(), ">" | ";" | "}" | "(")) {
            let bits = EMBASSY.constant(token.text()).filter(|_| token.text().starts_with("Rgb"));
            let Some(value) = bits.map(|bits| Ok(Ratio::whole(bits))) else { continue };
            if formats.len() < 2 && formats.iter().all(|it| it.value != value) {
                let spot = Spot::Token(token.clone());
                formats.push(Setting { spot, ..Setting::on_line("Ltdc", 1, value) });
            }
        }
    }
    formats
}

/// Takes all up to the closing brace.
fn fields(cursor: &mut Cursor, constants: &Constants) -> Result<Vec<Setting>, InputError> {
    let mut all = Vec::new();
    while !cursor.eat("}") {
        let field = cursor.until(&[",", "}"]);
        let (name, value) = match field {
            _ if cursor.peek().is_none() => return Err(cursor.expected("`}`")),
            [] => return Err(cursor.expected("a field")),
            [name] => (name, field),
            [name, colon, value @ ..] if colon.is(":") && !value.is_empty() => (name, value),
            [first, ..] => return Err(first.error("expected a field with its value")),
        };
        if all.len() == MAX_FIELDS {
            return Err(name.error(format!("this has over {MAX_FIELDS} fields")));
        }
        all.push(Setting {
            key: name.text().to_owned(),
            spelled: name.text().to_owned(),
            spot: Spot::Token(name.clone()),
            value: constants.evaluate(value, &Budget::default(), 0).map(Number::ratio),
        });
        cursor.eat(",");
    }
    Ok(all)
}

impl<'a> Constants<'a> {
    fn of(tokens: &'a [Token]) -> Self {
        const LONGEST: usize = 256;
        let mut constants = HashMap::new();
        for (at, keyword) in tokens.iter().enumerate() {
            if !matches!(keyword.text(), "const" | "static" | "let") {
                continue;
            }
            let mut cursor = Cursor::new(&tokens[at + 1..tokens.len().min(at + LONGEST)]);
            let is_mutable = cursor.eat("mut");
            let Some(name) = cursor.next() else { continue };
            if cursor.eat(":") {
                cursor.until(&["=", ";"]);
            }
            let value = cursor.eat("=").then(|| cursor.until(&[";"]));
            let value = value.filter(|_| !is_mutable && cursor.sees(";"));
            constants.entry(name.text()).and_modify(|earlier| *earlier = None).or_insert(value);
        }
        Self(constants)
    }

    fn evaluate(
        &self,
        value: &[Token],
        budget: &Budget,
        depth: usize,
    ) -> Result<Number, InputError> {
        c::evaluate_with(value, &|cursor| self.operand(cursor, budget, depth))
    }

    fn operand(
        &self,
        cursor: &mut Cursor,
        budget: &Budget,
        depth: usize,
    ) -> Option<Result<Number, InputError>> {
        let mut name = cursor.peek()?;
        if name.kind == TokenKind::Number {
            // Unlike in C, a leading zero does not mean octal.
            let digits = Digits::of(name.text(), Notation::C);
            let decimal = Digits::new(digits.text, Radix::Decimal).value().ok()?;
            let is_padded = digits.radix == Radix::Octal && !name.text().starts_with("0o");
            return is_padded.then(|| cursor.next()).map(|_| Ok(Number::Whole(decimal)));
        }
        if name.kind != TokenKind::Name {
            return None;
        }
        cursor.next();
        while cursor.eat_all(&[":", ":"]) {
            name = cursor.next().unwrap_or(name);
        }
        if let Some(value) = EMBASSY.constant(name.text()) {
            return Some(Ok(Number::Whole(value)));
        }
        let unknown = |why: &str| Err(name.error(format!("{} {why}", quoted(name.text()))));
        Some(match self.0.get(name.text()) {
            Some(Some(value)) => budget
                .spend(name, value, depth)
                .and_then(|()| self.evaluate(value, budget, depth + 1)),
            Some(None) => unknown("may have more than one value"),
            None => unknown("is not a constant of this file"),
        })
    }
}
