//! Whole-number arithmetic as C has it. What would wrap round in C is an error here, unless
//! a cast asks for it.

use panelspec_core::digits::{Digits, Notation};

use super::{Cursor, Token, TokenKind};
use crate::input::{InputError, quoted};

const MAX_DEPTH: usize = 64;

/// The binary operators with how tightly each binds. Those of two marks come first.
const OPERATORS: [(&[&str], u8); 18] = [
    (&["|", "|"], 1),
    (&["&", "&"], 2),
    (&["=", "="], 6),
    (&["!", "="], 6),
    (&["<", "="], 7),
    (&[">", "="], 7),
    (&["<", "<"], 8),
    (&[">", ">"], 8),
    (&["|"], 3),
    (&["^"], 4),
    (&["&"], 5),
    (&["<"], 7),
    (&[">"], 7),
    (&["+"], 9),
    (&["-"], 9),
    (&["*"], 10),
    (&["/"], 10),
    (&["%"], 10),
];

/// The value of all of `tokens`. If there are none, the error is placed at `after`.
pub(crate) fn evaluate(tokens: &[Token], after: &Cursor) -> Result<i64, InputError> {
    evaluate_named(tokens, after, &|_| None)
}

/// The values of names that are no macros, such as constants and variables.
type Names<'a> = &'a dyn Fn(&str) -> Option<i64>;

/// The value of all of `tokens`, if it can be worked out with `names`.
pub(crate) fn value_of(tokens: &[Token], names: Names) -> Option<i64> {
    evaluate_named(tokens, &Cursor::new(&[]), names).ok()
}

fn evaluate_named(tokens: &[Token], after: &Cursor, names: Names) -> Result<i64, InputError> {
    if tokens.is_empty() {
        return Err(after.expected("a number"));
    }
    let mut cursor = Cursor::new(tokens);
    let value = conditional(&mut cursor, names, 0)?;
    if cursor.peek().is_some() { Err(cursor.expected("an operator")) } else { Ok(value) }
}

/// `value` as the count that `name` must be.
pub(crate) fn count(at: &Token, name: &str, value: i64) -> Result<u32, InputError> {
    u32::try_from(value)
        .map_err(|_| at.error(format!("`{name}` is {value}, which is not from 0 to {}", u32::MAX)))
}

fn conditional(cursor: &mut Cursor, names: Names, depth: usize) -> Result<i64, InputError> {
    let condition = binary(cursor, names, 0, depth)?;
    if !cursor.eat("?") {
        return Ok(condition);
    }
    let then = conditional(cursor, names, depth + 1)?;
    cursor.expect(":")?;
    let otherwise = conditional(cursor, names, depth + 1)?;
    Ok(if condition == 0 { otherwise } else { then })
}

fn binary(cursor: &mut Cursor, names: Names, looser: u8, depth: usize) -> Result<i64, InputError> {
    let mut left = operand(cursor, names, depth)?;
    while let Some(token) = cursor.peek() {
        let next = OPERATORS.iter().find(|(marks, _)| cursor.clone().eat_all(marks));
        let Some(&(marks, binding)) = next.filter(|(_, binding)| *binding > looser) else { break };
        cursor.eat_all(marks);
        let right = binary(cursor, names, binding, depth + 1)?;
        let divides_by_zero = right == 0 && matches!(marks, ["/" | "%"]);
        let cause = if divides_by_zero { "division by zero" } else { "the arithmetic overflows" };
        left = apply(marks, left, right).ok_or_else(|| token.error(cause))?;
    }
    Ok(left)
}

fn apply(marks: &[&str], a: i64, b: i64) -> Option<i64> {
    Some(match marks {
        ["|", "|"] => (a != 0 || b != 0).into(),
        ["&", "&"] => (a != 0 && b != 0).into(),
        ["=", "="] => (a == b).into(),
        ["!", "="] => (a != b).into(),
        ["<", "="] => (a <= b).into(),
        [">", "="] => (a >= b).into(),
        ["<", "<"] => a.checked_mul(2_i64.checked_pow(b.try_into().ok()?)?)?,
        [">", ">"] => a.checked_shr(b.try_into().ok()?)?,
        ["|"] => a | b,
        ["^"] => a ^ b,
        ["&"] => a & b,
        ["<"] => (a < b).into(),
        [">"] => (a > b).into(),
        ["+"] => a.checked_add(b)?,
        ["-"] => a.checked_sub(b)?,
        ["*"] => a.checked_mul(b)?,
        ["/"] => a.checked_div(b)?,
        _ => a.checked_rem(b)?,
    })
}

fn operand(cursor: &mut Cursor, names: Names, depth: usize) -> Result<i64, InputError> {
    let token = cursor.require("a number")?;
    if depth > MAX_DEPTH {
        return Err(token.error(format!("the arithmetic is nested more than {MAX_DEPTH} deep")));
    }
    let text = token.text();
    match (token.kind, text) {
        (TokenKind::Number, _) => Digits::of(text, Notation::C)
            .value()
            .map_err(|_| token.error(format!("{} is not a whole number in C", quoted(text)))),
        (TokenKind::Char, _) if text.len() == 3 => Ok(text.as_bytes()[1].into()),
        (TokenKind::Name, _) => {
            names(text).ok_or_else(|| token.error(format!("unknown macro {}", quoted(text))))
        }
        (_, "(") if let Some(bits) = cast_width(cursor) => {
            Ok(operand(cursor, names, depth + 1)? & ((1 << bits) - 1))
        }
        (_, "(") => conditional(cursor, names, depth + 1)
            .and_then(|inner| cursor.expect(")").map(|()| inner)),
        (_, "+") => operand(cursor, names, depth + 1),
        (_, "-") => Ok(operand(cursor, names, depth + 1)?.saturating_neg()),
        (_, "~") => Ok(!operand(cursor, names, depth + 1)?),
        (_, "!") => Ok((operand(cursor, names, depth + 1)? == 0).into()),
        _ => Err(token.error(format!("expected a number, not {}", quoted(text)))),
    }
}

/// Steps over the rest of a cast to an unsigned type, and gives that type's bits.
fn cast_width(cursor: &mut Cursor) -> Option<u32> {
    const CASTS: [(&[&str], u32); 10] = [
        (&["u8", ")"], 8),
        (&["uint8_t", ")"], 8),
        (&["unsigned", "char", ")"], 8),
        (&["u16", ")"], 16),
        (&["uint16_t", ")"], 16),
        (&["unsigned", "short", ")"], 16),
        (&["u32", ")"], 32),
        (&["uint32_t", ")"], 32),
        (&["unsigned", "int", ")"], 32),
        (&["unsigned", ")"], 32),
    ];
    CASTS.into_iter().find(|(words, _)| cursor.eat_all(words)).map(|(_, bits)| bits)
}
