//! Arithmetic as C has it. What would wrap round in C is an error here, unless
//! a cast asks for it.

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Notation};

use super::{Cursor, Number, Token, TokenKind};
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
    whole_expression(tokens, after, &|_| None).map(Number::truncated)
}

/// Steps over an operand that only the caller knows, such as a constant or a variable, and gives
/// its value. `None` leaves the operand to be read as usual.
type Operands<'a> = &'a dyn Fn(&mut Cursor) -> Option<Result<Number, InputError>>;

/// The value of all of `tokens`, if it can be worked out with the values of `names`.
pub(crate) fn value_of(tokens: &[Token], names: &dyn Fn(&str) -> Option<i64>) -> Option<i64> {
    let named = |cursor: &mut Cursor| {
        let value = names(cursor.peek().filter(|token| token.kind == TokenKind::Name)?.text())?;
        cursor.next();
        Some(Ok(Number::Whole(value)))
    };
    evaluate_with(tokens, &named).ok().map(Number::truncated)
}

/// The value of all of `tokens`, where `own` has the first say on each operand.
pub(crate) fn evaluate_with(tokens: &[Token], own: Operands) -> Result<Number, InputError> {
    whole_expression(tokens, &Cursor::new(&[]), own)
}

fn whole_expression(tokens: &[Token], after: &Cursor, own: Operands) -> Result<Number, InputError> {
    if tokens.is_empty() {
        return Err(after.expected("a number"));
    }
    let mut cursor = Cursor::new(tokens);
    let value = conditional(&mut cursor, own, 0)?;
    if cursor.peek().is_some() { Err(cursor.expected("an operator")) } else { Ok(value) }
}

/// `value` as the count that `name` must be.
pub(crate) fn count(at: &Token, name: &str, value: i64) -> Result<u32, InputError> {
    u32::try_from(value)
        .map_err(|_| at.error(format!("`{name}` is {value}, which is not from 0 to {}", u32::MAX)))
}

fn conditional(cursor: &mut Cursor, own: Operands, depth: usize) -> Result<Number, InputError> {
    let condition = binary(cursor, own, 0, depth)?;
    if !cursor.eat("?") {
        return Ok(condition);
    }
    let then = conditional(cursor, own, depth + 1)?;
    cursor.expect(":")?;
    let otherwise = conditional(cursor, own, depth + 1)?;
    Ok(if condition.ratio() == Ratio::ZERO { otherwise } else { then })
}

fn binary(
    cursor: &mut Cursor,
    own: Operands,
    looser: u8,
    depth: usize,
) -> Result<Number, InputError> {
    let mut left = operand(cursor, own, depth)?;
    while let Some(token) = cursor.peek() {
        let next = OPERATORS.iter().find(|(marks, _)| cursor.clone().eat_all(marks));
        let Some(&(marks, binding)) = next.filter(|(_, binding)| *binding > looser) else { break };
        cursor.eat_all(marks);
        let right = binary(cursor, own, binding, depth + 1)?;
        let divides_by_zero = right.ratio() == Ratio::ZERO && matches!(marks, ["/" | "%"]);
        let cause = if divides_by_zero { "division by zero" } else { "the arithmetic overflows" };
        let result = match (left, right) {
            (Number::Whole(a), Number::Whole(b)) => apply(marks, a, b).map(Number::Whole),
            _ if !matches!(marks, ["+" | "-" | "*" | "/"]) => {
                return Err(token.error("this operator takes whole numbers only"));
            }
            _ => apply_exactly(marks, left.ratio(), right.ratio()).map(Number::Fraction),
        };
        left = result.ok_or_else(|| token.error(cause))?;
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

fn apply_exactly(marks: &[&str], a: Ratio, b: Ratio) -> Option<Ratio> {
    match marks {
        ["+"] => a.checked_add(b),
        ["-"] => a.checked_sub(b),
        ["*"] => a.checked_mul(b),
        _ => a.checked_div(b),
    }
}

fn operand(cursor: &mut Cursor, own: Operands, depth: usize) -> Result<Number, InputError> {
    if let Some(value) = own(cursor) {
        return value;
    }
    let token = cursor.require("a number")?;
    if depth > MAX_DEPTH {
        return Err(token.error(format!("the arithmetic is nested more than {MAX_DEPTH} deep")));
    }
    let text = token.text();
    let whole = match (token.kind, text) {
        (TokenKind::Number, _) => Digits::of(text, Notation::C)
            .value()
            .map_err(|_| token.error(format!("{} is not a whole number in C", quoted(text))))?,
        (TokenKind::Char, _) if text.len() == 3 => text.as_bytes()[1].into(),
        (TokenKind::Name, _) => return Err(token.error(format!("unknown macro {}", quoted(text)))),
        (_, "(") if let Some(mask) = cast_mask(cursor) => {
            operand(cursor, own, depth + 1)?.truncated() & mask
        }
        (_, "(") => {
            let inner = conditional(cursor, own, depth + 1)?;
            return cursor.expect(")").map(|()| inner);
        }
        (_, "+") => return operand(cursor, own, depth + 1),
        (_, "-") => match operand(cursor, own, depth + 1)? {
            Number::Whole(whole) => whole.saturating_neg(),
            Number::Fraction(ratio) => {
                let negated = Ratio::ZERO.checked_sub(ratio).map(Number::Fraction);
                return negated.ok_or_else(|| token.error("the arithmetic overflows"));
            }
        },
        (_, "~") => !operand(cursor, own, depth + 1)?.truncated(),
        (_, "!") => (operand(cursor, own, depth + 1)?.ratio() == Ratio::ZERO).into(),
        _ => return Err(token.error(format!("expected a number, not {}", quoted(text)))),
    };
    Ok(Number::Whole(whole))
}

/// Steps over the rest of a cast to a whole number, and gives the bits that it keeps.
fn cast_mask(cursor: &mut Cursor) -> Option<i64> {
    const ALL_BITS: i64 = -1;
    const CASTS: [(&[&str], i64); 15] = [
        (&["u8", ")"], 0xFF),
        (&["uint8_t", ")"], 0xFF),
        (&["unsigned", "char", ")"], 0xFF),
        (&["u16", ")"], 0xFFFF),
        (&["uint16_t", ")"], 0xFFFF),
        (&["unsigned", "short", ")"], 0xFFFF),
        (&["u32", ")"], 0xFFFF_FFFF),
        (&["uint32_t", ")"], 0xFFFF_FFFF),
        (&["unsigned", "int", ")"], 0xFFFF_FFFF),
        (&["unsigned", ")"], 0xFFFF_FFFF),
        (&["size_t", ")"], 0xFFFF_FFFF),
        (&["int", ")"], ALL_BITS),
        (&["int32_t", ")"], ALL_BITS),
        (&["long", ")"], ALL_BITS),
        (&["gpio_num_t", ")"], ALL_BITS),
    ];
    CASTS.into_iter().find(|(words, _)| cursor.eat_all(words)).map(|(_, mask)| mask)
}
