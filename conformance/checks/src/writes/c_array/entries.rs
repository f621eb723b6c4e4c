//! The numbers of an array.

use panelspec_core::digits::{Digits, Notation, Radix};
use panelspec_core::tables::Serial;

use super::extent::{CLOSE, OPEN};
use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{InputError, quoted};
use crate::writes::number::Number;

const MAX_DEPTH: usize = 16;

/// What a named member of an entry holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Member {
    Address,
    Value,
    /// A wait, in units of so many microseconds.
    Wait(u64),
}

/// The numbers in one pair of brackets.
#[derive(Default)]
struct Entry {
    numbers: Vec<Number>,
    /// Those of its members that have a name.
    members: Vec<Member>,
    /// The microseconds that a member asks for.
    wait: u64,
}

/// The numbers in each innermost pair of brackets. In Linux's `reg_sequence`, a third is a wait.
pub(super) fn groups(
    serial: &Serial,
    array: &[Token],
    is_reg_sequence: bool,
) -> Result<Vec<Vec<Number>>, InputError> {
    let mut groups = Vec::new();
    let mut entry = Entry::default();
    let mut depth = 0_usize;
    let mut cursor = Cursor::new(array);
    while let Some(token) = cursor.peek() {
        let opens = OPEN.contains(&token.text()) && !is_bracketed_value(cursor.clone());
        if opens || CLOSE.contains(&token.text()) {
            depth = if opens { depth + 1 } else { depth.saturating_sub(1) };
            if depth > MAX_DEPTH {
                return Err(token.error(format!("the array is nested more than {MAX_DEPTH} deep")));
            }
            if is_reg_sequence && entry.members.is_empty() && entry.numbers.len() == 3 {
                entry.wait = entry.numbers.pop().map_or(0, |wait| wait.value.into());
            }
            if !entry.numbers.is_empty() {
                groups.push(std::mem::take(&mut entry).in_order()?);
            }
            cursor.next();
        } else if !cursor.eat(",") && !cursor.eat("&") {
            entry.take(serial, &mut cursor)?;
        }
    }
    Ok(groups)
}

/// Whether a `(` is next that starts an expression, and not a tuple of Rust or Python.
fn is_bracketed_value(mut cursor: Cursor) -> bool {
    if !cursor.eat("(") {
        return false;
    }
    cursor.until(&[",", ")"]);
    !cursor.sees(",")
}

impl Entry {
    /// Takes an expression, which may follow `.name =`.
    fn take(&mut self, serial: &Serial, cursor: &mut Cursor) -> Result<(), InputError> {
        let mut named = None;
        if cursor.eat(".") {
            named = Some(member(cursor.require("the name of a member")?)?);
            cursor.expect("=")?;
        }
        let expression = cursor.until(&[",", ")", "}", "]"]);
        let number = number(serial, expression, cursor)?;
        if let Some(Member::Wait(unit)) = named {
            self.wait = unit * u64::from(number.value);
        } else {
            self.members.extend(named);
            self.numbers.push(number);
        }
        Ok(())
    }

    fn in_order(mut self) -> Result<Vec<Number>, InputError> {
        match (&self.members[..], self.numbers.len()) {
            ([], _) | ([Member::Address, Member::Value], 2) => {}
            ([Member::Value, Member::Address], 2) => self.numbers.reverse(),
            _ => {
                let cause = "an entry with named members needs one address and one value";
                return Err(self.numbers[0].error(cause.to_owned()));
            }
        }
        if let Some(last) = self.numbers.last_mut() {
            last.wait = self.wait;
        }
        self.numbers.shrink_to_fit();
        Ok(self.numbers)
    }
}

fn member(name: &Token) -> Result<Member, InputError> {
    let lower = name.text().to_lowercase();
    if ["delay_us", "wait_us", "udelay"].contains(&lower.as_str()) {
        Ok(Member::Wait(1))
    } else if ["delay_ms", "wait_ms", "mdelay"].contains(&lower.as_str()) {
        Ok(Member::Wait(1_000))
    // `reg_val` is a value.
    } else if lower.contains("val") || lower.contains("data") || lower == "def" {
        Ok(Member::Value)
    } else if lower.contains("reg") || lower.contains("addr") {
        Ok(Member::Address)
    } else {
        let name_text = quoted(name.text());
        Err(name.error(format!("the member {name_text} is neither an address nor a value")))
    }
}

fn number(serial: &Serial, expression: &[Token], after: &Cursor) -> Result<Number, InputError> {
    for literal in expression.iter().filter(|token| token.kind == TokenKind::Number) {
        // Octal in C, decimal in Rust, and most likely hexadecimal that lost its prefix.
        let digits = Digits::of(literal.text(), Notation::C);
        if digits.radix == Radix::Octal && !digits.text.trim_matches(['0', '_']).is_empty() {
            let text = quoted(literal.text());
            return Err(literal.error(format!("{text} has a leading zero but no `0x`")));
        }
    }
    let value = match c::evaluate(expression, after)? {
        // All ones in any type, which marks the end of an array.
        -1 => u32::MAX,
        value => u32::try_from(value).map_err(|_| {
            expression[0].error(format!("{value} does not fit in {} bits", serial.frame.bits))
        })?,
    };
    let written_bits = match expression {
        [literal] => Digits::of(literal.text(), Notation::C).written_bits(),
        _ => None,
    };
    Ok(Number::written(serial, value, written_bits, expression[0].input_line()))
}
