//! C: its tokens, preprocessor and arithmetic, which device trees share, and its initialisers.

mod conditions;
mod cursor;
mod expand;
mod expression;
mod includes;
mod initialiser;
mod lexer;
mod preprocess;

pub(super) use cursor::Cursor;
pub(super) use expression::{count, evaluate};
pub(super) use initialiser::read;
pub(super) use lexer::{Kind, Token, tokens};
pub(super) use preprocess::{Dialect, preprocess};
