//! The values of arithmetic in C.

use panelspec_core::Ratio;

use super::{Cursor, TokenKind};

#[derive(Clone, Copy)]
pub(crate) enum Number {
    Whole(i64),
    /// What would be a float. It is kept exact, and its division does not round.
    Fraction(Ratio),
}

impl Number {
    pub(crate) fn ratio(self) -> Ratio {
        match self {
            Self::Whole(whole) => Ratio::whole(whole),
            Self::Fraction(ratio) => ratio,
        }
    }

    /// Without its fraction, as a cast to a whole number leaves it.
    pub(super) fn truncated(self) -> i64 {
        match self {
            Self::Whole(whole) => whole,
            Self::Fraction(ratio) if ratio < Ratio::ZERO => ratio.ceil(),
            Self::Fraction(ratio) => ratio.floor(),
        }
    }
}

/// Steps over a literal such as `12.5`, `16e6` or `1.5f`.
pub(crate) fn fraction(cursor: &mut Cursor) -> Option<Number> {
    let text = cursor.peek().filter(|token| token.kind == TokenKind::Number)?.text();
    if !text.contains(['.', 'e', 'E']) || text.contains(['x', 'X']) {
        return None;
    }
    let ratio = Ratio::parse(text.trim_end_matches(['f', 'F', 'l', 'L'])).ok()?;
    cursor.next();
    Some(Number::Fraction(ratio))
}
