//! Arithmetic in Rust and Verilog, where unlike in C a leading zero does not mean octal.

use panelspec_core::digits::{Digits, Notation, Radix};

use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{InputError, quoted};

/// The value of all of `tokens`. If there are none, the error is placed at `after`.
pub(super) fn evaluate(tokens: &[Token], after: &Cursor) -> Result<i64, InputError> {
    for token in tokens.iter().filter(|token| token.kind == TokenKind::Number) {
        let digits = Digits::of(token.text(), Notation::C);
        if digits.radix != Radix::Octal {
            continue;
        }
        return match Digits::new(token.text(), Radix::Decimal).value() {
            Ok(value) if tokens.len() == 1 => Ok(value),
            _ => {
                Err(token.error(format!("write {} without its leading zero", quoted(token.text()))))
            }
        };
    }
    c::evaluate(tokens, after)
}
