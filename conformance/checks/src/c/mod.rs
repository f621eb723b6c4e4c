//! The one front end for C: tokens, the preprocessor and arithmetic. Device trees share all of it,
//! and the readers of Rust and Verilog its tokens.

mod comments;
mod conditions;
mod cursor;
mod expand;
mod expression;
mod includes;
mod lexer;
mod number;
mod options;
mod preprocess;
mod writes;

pub(crate) use comments::{Hash, without_comments, without_script_comments};
pub(crate) use conditions::Relevance;
pub(crate) use cursor::Cursor;
pub(crate) use expression::{count, evaluate, evaluate_with, value_of};
pub(crate) use lexer::{Token, TokenKind, tokens};
pub(crate) use number::{Number, fraction};
pub use options::ReadOptions;
pub(crate) use options::{Dialect, Language};
pub(crate) use preprocess::{Preprocessed, directive_name, preprocess, preprocess_keeping};
pub(crate) use writes::{BlockId, PathId, Step, TOP, Writes, Written};
